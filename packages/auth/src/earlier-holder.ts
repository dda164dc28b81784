import type { App, Request } from '@atomicjs/core'
import { ownCredentials } from './request/own-credentials.ts'
import type { User } from './users.ts'

// Anyone can register an address that is not theirs, and set up ways back in before its owner arrives.
// These functions run when an account's address is proved for the first time, before it is marked as
// confirmed, so that a failure leaves the work to be done again.

/** For a proof that shows only the mailbox, such as a reset link. The caller has replaced the password. */
export async function removeEarlierHolder(app: App, user: User, req: Request | undefined): Promise<void> {
  const { audit, identities, store, throttle, tokens, twoFactor } = app.auth
  // First, so that no session is left to set anything up again.
  await app.auth.killAllSessions(user.uuid)
  await store.revokeAll(user.uuid, 'verify-email', 'change-email', 'reset-password')
  await tokens.revokeAll(user, req)
  await identities.unlinkAll(user, req)
  if (await twoFactor.remove(user)) await audit.record('two_factor.disabled', { user, req })
  for (const purpose of ['password', 'confirm', 'two-factor', 'email-mail'] as const)
    await throttle.clear(purpose, user.uuid)
  await app.events.emit('user.reclaimed', { user })
}

/**
 * For a proof from a signed-in session. The password and second factor stay, since they let this session in.
 * So do the tokens and identities that it made or used. The rest could be anyone's.
 */
export async function removeOtherHolders(app: App, user: User, req: Request): Promise<void> {
  const { identities, store, tokens } = app.auth
  const own = ownCredentials(app.sessions.of(req))
  await app.auth.killAllSessions(user.uuid, { except: req })
  await store.revokeAll(user.uuid, 'change-email', 'reset-password')
  for (const { id } of await tokens.list(user)) {
    if (!own.tokenIds.includes(id)) await tokens.revoke(user, id, req)
  }
  for (const provider of await identities.providersOf(user)) {
    if (!own.providers.includes(provider)) await identities.unlink(user, provider, req)
  }
}
