import type { Router } from '@atomicjs/core'

export function tourRoutes(router: Router): void {
  router.route(
    'GET /tour',
    (req, res) => {
      // For this request alone. Every other page keeps the default theme.
      req.theme.instance('marketing')
      res.render('layout/tour')
    },
    { name: 'tour' },
  )
}
