import { defineRoutes } from '@atomicjs/core'
import { mountPanel } from '@atomicjs/telemetry'

// The operations panel. It is for administrators, and a 404 to everyone else.
// For another rule, pass `allow: (req) => …`. Its pages are in themes/Telemetry.
export default defineRoutes((_router, app) => {
  mountPanel(app, { path: '/telemetry' })
})
