import type { Router } from '@atomicjs/core'
import { DemoReportController } from '../../apps/skeleton/controllers/demo-report-controller.ts'

export function demoReportRoutes(router: Router): void {
  router.route('GET /dashboard/report', [DemoReportController, 'show'], {
    name: 'report',
    middleware: ['auth'],
  })
  router.route('POST /dashboard/report', [DemoReportController, 'start'], ['auth'])
}
