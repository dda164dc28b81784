import { defineRoutes } from '@atomicjs/core'
import { mountPanel } from '@atomicjs/telemetry'

// The operations panel. It is for administrators, and a 404 to everyone else.
// For another rule, pass `allow: (req) => …`. To change a page, see themes/Telemetry.
export default defineRoutes((_router, app) => {
  mountPanel(app, { path: '/telemetry' })
})
