import { generateKeyPairSync, sign } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { TestClient } from '@atomicjs/testing'
import { jest } from '@jest/globals'
import Provider from 'oidc-provider'

type Claims = { sub: string; name?: string; email?: string; email_verified?: boolean; hd?: string }

/** A real OpenID provider on loopback, set up as Google is. It signs in whoever `person` is, or declines. */
export async function startOidcServer() {
  let handle: any
  const server = createServer((req, res) => handle(req, res)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const env = { GOOGLE_ISSUER: issuer, GOOGLE_CLIENT_ID: 'client', GOOGLE_CLIENT_SECRET: 'client-secret' }

  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })

  const oidc = {
    env,
    person: undefined as Claims | undefined,
    /** Shows a page before answering, as Google does, which makes the way back a cross-site navigation. */
    showsPage: false,
    /** Changes the ID token on its way back. */
    tamper: undefined as ((token: string) => string) | undefined,
    /** A way to tamper that sets claims, and signs the result with the provider's own key unless told not to. */
    claiming:
      (changes: object, { signed = true } = {}) =>
      (token: string) => {
        const [header, claims, signature] = token.split('.')
        const changed = { ...JSON.parse(Buffer.from(claims!, 'base64url').toString()), ...changes }
        const text = `${header}.${Buffer.from(JSON.stringify(changed)).toString('base64url')}`
        return `${text}.${signed ? sign('sha256', Buffer.from(text), privateKey).toString('base64url') : signature}`
      },
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),

    /** Registers the site, whose address is known only once it listens. */
    serve(site: string) {
      // It warns that its store is in memory.
      const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
      const provider = new Provider(issuer, {
        clients: [
          {
            client_id: env.GOOGLE_CLIENT_ID,
            client_secret: env.GOOGLE_CLIENT_SECRET,
            redirect_uris: [`${site}/auth/google/callback`],
            token_endpoint_auth_method: 'client_secret_post',
          },
        ],
        jwks: { keys: [privateKey.export({ format: 'jwk' })] },
        cookies: { keys: ['cookie-key'] },
        pkce: { required: () => true },
        claims: { email: ['email', 'email_verified', 'hd'], profile: ['name'] },
        conformIdTokenClaims: false,
        features: { devInteractions: { enabled: false } },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        findAccount: (_context: unknown, accountId: string) => ({ accountId, claims: () => oidc.person }),
      })
      warn.mockRestore()
      provider.use(async (context: any, next: () => Promise<void>) => {
        await next()
        if (oidc.tamper && context.body?.id_token) context.body.id_token = oidc.tamper(context.body.id_token)
      })
      const own = provider.callback()
      handle = async (req: any, res: any) => {
        if (!req.url.startsWith('/interaction/')) return own(req, res)
        if (oidc.showsPage && !req.url.endsWith('?agreed')) {
          return res
            .setHeader('Content-Type', 'text/html')
            .end('<meta http-equiv="refresh" content="0; url=?agreed">')
        }
        if (!oidc.person) return provider.interactionFinished(req, res, { error: 'access_denied' })
        const accountId = oidc.person.sub
        const grant = new provider.Grant({ accountId, clientId: env.GOOGLE_CLIENT_ID })
        grant.addOIDCScope('openid email profile')
        await provider.interactionFinished(req, res, {
          login: { accountId },
          consent: { grantId: await grant.save() },
        })
      }
    },

    /** Follows the provider's redirects, and resolves to the path on the site that they end at. */
    async consent(location: string) {
      const browser = new TestClient(issuer)
      let url = new URL(location)
      while (url.origin === issuer) {
        url = new URL((await browser.get(url.pathname + url.search)).headers.location!, issuer)
      }
      return url.pathname + url.search
    },
  }
  return oidc
}
