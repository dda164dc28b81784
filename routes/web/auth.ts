import type { Router } from '@atomicjs/core'
import { LoginController } from '../../apps/skeleton/controllers/auth/login-controller.ts'
import { OutsideController } from '../../apps/skeleton/controllers/auth/outside-controller.ts'
import { PasswordResetController } from '../../apps/skeleton/controllers/auth/password-reset-controller.ts'
import { RegisterController } from '../../apps/skeleton/controllers/auth/register-controller.ts'
import { VerifyEmailController } from '../../apps/skeleton/controllers/auth/verify-email-controller.ts'

/** The ways in and out. If you move a page that config/auth.ts names, change it there too. */
export function authRoutes(router: Router): void {
  router.group({ middleware: ['guest'] }, () => {
    router.route('GET /register', [RegisterController, 'show'], { name: 'register' })
    router.route('POST /register', [RegisterController, 'register'])
    router.route('GET /login', [LoginController, 'show'], { name: 'login' })
    router.route('POST /login', [LoginController, 'login'])
    router.route('GET /two-factor', [LoginController, 'showTwoFactor'])
    router.route('POST /two-factor', [LoginController, 'twoFactor'])
  })

  router.group({ middleware: ['auth'] }, () => {
    router.route('POST /logout', [LoginController, 'logout'], { name: 'logout' })
    router.route('GET /confirm-password', [LoginController, 'showConfirm'])
    router.route('POST /confirm-password', [LoginController, 'confirm'])
    router.route('GET /verify-email', [VerifyEmailController, 'show'])
    router.route('POST /verify-email', [VerifyEmailController, 'confirm'])
    router.route('POST /verify-email/resend', [VerifyEmailController, 'resend'])
  })

  // Open to all: a remembered device may have outlived the memory of its password.
  router.route('GET /forgot-password', [PasswordResetController, 'showRequest'])
  router.route('POST /forgot-password', [PasswordResetController, 'request'])
  router.route('GET /reset-password', [PasswordResetController, 'show'])
  router.route('POST /reset-password', [PasswordResetController, 'reset'])

  // These answer 404 until their keys are in .env.
  router.route('GET /auth/google', [OutsideController, 'google'])
  router.route('GET /auth/google/callback', [OutsideController, 'googleCallback'])
  router.route('GET /auth/telegram', [OutsideController, 'telegram'])
  router.route('GET /auth/telegram/callback', [OutsideController, 'telegramCallback'])
}
