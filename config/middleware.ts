import type { MiddlewareConfig } from '@atomicjs/core'
import { RequireAdmin } from '../apps/skeleton/middleware/require-admin.ts'

// Names that routes can list as their middleware. Plugins add more, such as auth, guest and
// role:admin,editor; the same name here replaces theirs.
export default {
  admin: RequireAdmin,
} satisfies MiddlewareConfig
