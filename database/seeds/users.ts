import { randomBytes } from 'node:crypto'
import { defineSeed } from '@atomicjs/database'
import { userFactory } from '../factories/user-factory.ts'

// atomic seed/users --count 50. The password is new each time, so none is left for a stranger to guess.
export default defineSeed(async (app, { count = 10, say }) => {
  const password = randomBytes(12).toString('base64url')
  const hash = await app.auth.passwords.hash(password)
  const [first] = await app.factory(userFactory).createMany(count, { password: hash })
  say(`Sample accounts made: ${count}. Sign in as ${first?.email} with the password ${password}`)
})
