import { defineRoutes } from '@atomicjs/core'
import { DemoReportController } from '../report/controller.ts'
import demoReport from '../report/job.ts'

export default defineRoutes((router, app) => {
  router.route(
    'GET /tour',
    (req, res) => {
      // For this request alone. Every other page keeps the default theme.
      req.theme.instance('marketing')
      res.render('layout/tour')
    },
    { name: 'tour' },
  )

  if (!app.plugins.has('QueuePlugin') || !app.plugins.has('RealtimePlugin')) return
  // Workers load the route files too, so they know the job.
  app.queue.register(demoReport)
  router.route('GET /dashboard/report', [DemoReportController, 'show'], {
    name: 'report',
    middleware: ['auth'],
  })
  router.route('POST /dashboard/report', [DemoReportController, 'start'], ['auth'])
})
