import { defineRoutes } from '@atomicjs/core'
import { exampleSettings } from '../settings.ts'

export default defineRoutes((router, app) => {
  const { greeting } = app.settings(exampleSettings)

  router.route('GET /api/example/hello', (_req, res) => res.json({ greeting }), {
    summary: 'The greeting of ExamplePlugin.',
  })
})
