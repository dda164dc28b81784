import { defineRoutes } from '@atomicjs/core'
import { DashboardController } from '../apps/skeleton/controllers/dashboard-controller.ts'
import { accountRoutes } from './web/account.ts'
import { adminRoutes } from './web/admin.ts'
import { authRoutes } from './web/auth.ts'
import { fileRoutes } from './web/files.ts'

export default defineRoutes((router, app) => {
  router.route('GET /', (_req, res) => res.render('layout/home'), { name: 'home' })
  router.route('GET /dashboard', [DashboardController, 'index'], { name: 'dashboard', middleware: ['auth'] })

  authRoutes(router)
  accountRoutes(router)
  adminRoutes(router)
  fileRoutes(router, app)
})
