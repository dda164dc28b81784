import type { Configuration } from 'openid-client'
import type { AuthSettings } from '../auth-settings.ts'
import type { OutsideIdentity } from './identities.ts'
import type { Handshake } from './outside-sign-in.ts'

const LOOPBACK = ['127.0.0.1', '[::1]', 'localhost']
const TIMEOUT_SECONDS = 10

/** OpenID Connect's code flow, with state, nonce and PKCE. */
export class GoogleClient {
  readonly #settings: AuthSettings['google']
  #configuration: Promise<Configuration> | undefined

  constructor(settings: AuthSettings['google']) {
    this.#settings = settings
  }

  async authorizationUrl({ state, nonce, verifier }: Handshake, redirectUri: string): Promise<string> {
    const oidc = await import('openid-client')
    return oidc.buildAuthorizationUrl(await this.#discovered(), {
      redirect_uri: redirectUri,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href
  }

  /** `callback` is the redirect address with the parameters that came back. */
  async exchange({ state, nonce, verifier }: Handshake, callback: URL): Promise<OutsideIdentity> {
    const oidc = await import('openid-client')
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier }
    const claims = (await oidc.authorizationCodeGrant(await this.#discovered(), callback, checks)).claims()
    if (!claims) throw new Error('The answer holds no ID token.')
    const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
    const email = text(claims.email)
    return {
      provider: 'google',
      subject: claims.sub,
      name: text(claims.name) ?? email?.split('@')[0],
      email,
      emailVerified: claims.email_verified === true || claims.email_verified === 'true',
    }
  }

  #discovered(): Promise<Configuration> {
    return (this.#configuration ??= this.#discover().catch((error: unknown) => {
      this.#configuration = undefined
      throw error
    }))
  }

  async #discover(): Promise<Configuration> {
    const oidc = await import('openid-client')
    const { clientId = '', clientSecret } = this.#settings
    const issuer = new URL(this.#settings.issuer)
    // Without the first of these the library trusts TLS alone, and skips the ID token's signature.
    const execute = [oidc.enableNonRepudiationChecks]
    if (LOOPBACK.includes(issuer.hostname)) execute.push(oidc.allowInsecureRequests)
    return oidc.discovery(issuer, clientId, clientSecret, undefined, { execute, timeout: TIMEOUT_SECONDS })
  }
}
