import { defineRoutes } from '@atomicjs/core'

export default defineRoutes((router) => {
  router.route('GET /api/health', (_req, res) => res.json({ status: 'ok' }), {
    session: false,
    summary: 'Answers while the server is up.',
  })

  router.route(
    'GET /api/me',
    (req, res) => {
      const { uuid, name, email, roles } = req.auth.requireUser()
      res.json({ uuid, name, email, roles })
    },
    { middleware: ['auth'], summary: 'The signed-in user.' },
  )
})
