import type { Configuration, CustomFetch, ExportedJWKSCache, IDToken, ServerMetadata } from 'openid-client'
import type { AuthSettings } from '../auth-settings.ts'
import type { Handshake } from './handshake.ts'
import type { OutsideIdentity } from './identities.ts'

const LOOPBACK = ['127.0.0.1', '[::1]', 'localhost']
const TIMEOUT_SECONDS = 10

/** OpenID Connect's code flow, with state, nonce and PKCE. */
export class GoogleClient {
  readonly #settings: AuthSettings['google']
  #server: Promise<ServerMetadata> | undefined
  #keys: ExportedJWKSCache | undefined

  constructor(settings: AuthSettings['google']) {
    this.#settings = settings
  }

  async authorizationUrl({ state, nonce, verifier }: Handshake, redirectUri: string): Promise<string> {
    const oidc = await import('openid-client')
    return oidc.buildAuthorizationUrl(await this.#configure(await this.#discovered()), {
      redirect_uri: redirectUri,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href
  }

  /** `callback` is the redirect address with the parameters that came back. */
  async exchange(handshake: Handshake, callback: URL): Promise<OutsideIdentity> {
    const server = await this.#discovered()
    let answer: Promise<Response> | undefined
    // A code works once, so a second reading gets a copy of the first answer.
    const fetchOnce: CustomFetch = async (url, options) => {
      const send = (): Promise<Response> => fetch(url, options as RequestInit)
      return url === server.token_endpoint ? (await (answer ??= send())).clone() : send()
    }
    const claims = await this.#redeem(server, fetchOnce, handshake, callback).catch((error: unknown) => {
      if (!answer) throw error
      // Google may name itself without the scheme, and the library takes one spelling at a time.
      const bare = { ...server, issuer: new URL(server.issuer).host }
      if (callback.searchParams.has('iss')) callback.searchParams.set('iss', bare.issuer)
      return this.#redeem(bare, fetchOnce, handshake, callback).catch(() => Promise.reject(error as Error))
    })
    if (!claims) throw new Error('The answer holds no ID token.')
    const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
    const email = text(claims.email)
    return {
      provider: 'google',
      subject: claims.sub,
      name: text(claims.name) ?? email?.split('@')[0],
      email,
      emailVerified: email !== undefined && vouchesFor(email, claims),
    }
  }

  async #redeem(
    server: ServerMetadata,
    send: CustomFetch,
    { state, nonce, verifier }: Handshake,
    callback: URL,
  ): Promise<IDToken | undefined> {
    const oidc = await import('openid-client')
    const configuration = await this.#configure(server)
    configuration[oidc.customFetch] = send
    if (this.#keys) oidc.setJwksCache(configuration, this.#keys)
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier }
    const tokens = await oidc.authorizationCodeGrant(configuration, callback, checks)
    this.#keys = oidc.getJwksCache(configuration) ?? this.#keys
    return tokens.claims()
  }

  async #configure(server: ServerMetadata): Promise<Configuration> {
    const oidc = await import('openid-client')
    const configuration = new oidc.Configuration(
      server,
      this.#settings.clientId ?? '',
      this.#settings.clientSecret,
    )
    configuration.timeout = TIMEOUT_SECONDS
    // Without this the library trusts TLS alone, and skips the ID token's signature.
    oidc.enableNonRepudiationChecks(configuration)
    if (this.#onLoopback()) oidc.allowInsecureRequests(configuration)
    return configuration
  }

  #discovered(): Promise<ServerMetadata> {
    return (this.#server ??= this.#discover().catch((error: unknown) => {
      this.#server = undefined
      throw error
    }))
  }

  async #discover(): Promise<ServerMetadata> {
    const oidc = await import('openid-client')
    const { issuer, clientId = '' } = this.#settings
    const options = {
      execute: this.#onLoopback() ? [oidc.allowInsecureRequests] : [],
      timeout: TIMEOUT_SECONDS,
    }
    return (await oidc.discovery(new URL(issuer), clientId, undefined, undefined, options)).serverMetadata()
  }

  #onLoopback(): boolean {
    return LOOPBACK.includes(new URL(this.#settings.issuer).hostname)
  }
}

/**
 * `email_verified` only says that the address was verified once, and it may have changed hands since. Google
 * knows its present owner when it hosts the mailbox: at Gmail, or in a Workspace domain, which `hd` names.
 */
function vouchesFor(email: string, { email_verified: verified, hd }: IDToken): boolean {
  const hosted = /@gmail\.com$/i.test(email) || (typeof hd === 'string' && hd !== '')
  return hosted && (verified === true || verified === 'true')
}
