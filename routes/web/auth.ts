import type { Router } from '@atomicjs/core'
import { LoginController } from '../../apps/skeleton/controllers/login-controller.ts'
import { RegisterController } from '../../apps/skeleton/controllers/register-controller.ts'

/** The ways in and out. */
export function authRoutes(router: Router): void {
  router.group({ middleware: ['guest'] }, () => {
    router.route('GET /register', [RegisterController, 'show'], { name: 'register' })
    router.route('POST /register', [RegisterController, 'register'])
    router.route('GET /login', [LoginController, 'show'], { name: 'login' })
    router.route('POST /login', [LoginController, 'login'])
  })

  router.route('POST /logout', [LoginController, 'logout'], { name: 'logout', middleware: ['auth'] })
}
