import { randomUUID } from 'node:crypto'
import { defineFactory } from '@atomicjs/database'
import { User } from '../../apps/skeleton/models/user.ts'

/** Sample accounts for tests and seeds. They have no password unless you give them a hash. */
export const userFactory = defineFactory(User, ({ sequence, unique }) => ({
  uuid: randomUUID(),
  name: `Sample User ${sequence}`,
  email: `user-${unique}@example.com`,
  email_verified_at: new Date(),
  password: null,
  roles: [],
}))
