import { timingSafeEqual } from 'node:crypto'
import { ValidationError } from '@atomicjs/errors'
import { SignInRefused } from '../errors.ts'
import { Flow } from '../request/flow.ts'
import { noteOwn } from '../request/own-credentials.ts'
import { HANDSHAKE } from '../request/session-keys.ts'
import { digest, newSecret } from '../tokens/secret.ts'
import type { User } from '../users.ts'
import type { Handshake } from './handshake.ts'
import type { OutsideIdentity } from './identities.ts'

const HANDSHAKE_SECONDS = 600

/** What signing in through any provider shares. For a user who is signed in, it connects the identity instead. */
export abstract class OutsideSignIn extends Flow {
  protected abstract readonly provider: string

  /** Refuses to take away the user's last way in. */
  async disconnect(): Promise<void> {
    const user = this.confirmedOwner()
    const others = (await this.auth.identities.providersOf(user)).filter((name) => name !== this.provider)
    if (!(user.password && user.email) && others.length === 0) {
      throw new ValidationError({
        provider: 'This is your only way to sign in. Add an e-mail address and a password first.',
      })
    }
    await this.auth.identities.unlink(user, this.provider, this.req)
  }

  protected begin(): Handshake {
    const handshake = {
      state: newSecret(),
      nonce: newSecret(),
      verifier: newSecret(),
      expires: Date.now() + HANDSHAKE_SECONDS * 1000,
      linkTo: this.req.auth.isGuest() ? null : this.confirmedOwner().uuid,
    }
    this.session.set(`${HANDSHAKE}.${this.provider}`, handshake)
    return handshake
  }

  /** The handshake that this browser began, once. A forged callback leaves it alone. */
  protected async resume(state: unknown): Promise<Handshake> {
    const key = `${HANDSHAKE}.${this.provider}`
    const handshake = this.session.get<Handshake>(key)
    if (!handshake || typeof state !== 'string' || !same(state, handshake.state)) return this.refuse('state')
    this.session.delete(key)
    if (!(handshake.expires > Date.now())) return this.refuse('expired')
    if (handshake.linkTo !== (this.req.auth.user?.uuid ?? null)) return this.refuse('user changed')
    // Parallel requests each read the session before either has saved it.
    if (!(await this.auth.store.isFirstUse(`state:${state}`, HANDSHAKE_SECONDS))) return this.refuse('replay')
    return handshake
  }

  protected async finish({ linkTo }: Handshake, identity: OutsideIdentity): Promise<User> {
    const { identities } = this.auth
    if (linkTo === null) {
      return this.req.auth.login(await identities.accountFor(identity, this.req), { method: this.provider })
    }
    const user = this.owner()
    await identities.link(user, identity, this.req)
    noteOwn(this.session, { provider: this.provider })
    return user
  }

  protected async refuse(reason: string, cause?: unknown): Promise<never> {
    await this.audit('login.failed', null, { method: this.provider, reason })
    throw new SignInRefused('That sign-in did not go through. Please try again.', { cause })
  }
}

export function same(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(digest(a)), Buffer.from(digest(b)))
}
