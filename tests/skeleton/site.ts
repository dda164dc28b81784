import { jest } from '@jest/globals'
import type { AppOptions } from '@atomicjs/core'
import { TestClient } from '@atomicjs/testing'
import { totp } from '../../packages/auth/tests/stand-ins.ts'
import { serveSkeleton } from '../support/skeleton.ts'

export const PASSWORD = 'a long password'
export const JSON_ONLY = { headers: { accept: 'application/json' } }
export type Site = Awaited<ReturnType<typeof openSite>>

afterEach(() => jest.restoreAllMocks())

/** Moves the clock forward until the end of the test. */
export function travel(seconds: number) {
  jest.spyOn(Date, 'now').mockImplementation(() => new Date().getTime() + seconds * 1000)
}

/** Posts a form as its page would, also where no page shows it. */
export async function send(
  client: TestClient,
  path: string,
  form: Record<string, string> = {},
  options = {},
) {
  const { token } = (await client.get('/api/csrf')).json
  return client.post(path, { form: { _csrf: token, ...form }, ...options })
}

/** The messages by field with which a form is refused. */
export async function refusal(client: TestClient, path: string, form: Record<string, string> = {}) {
  return (await send(client, path, form, JSON_ONLY)).json.error.fields
}

export async function whoIs(client: TestClient): Promise<string | null> {
  return (await client.get('/api/me')).json.uuid ?? null
}

/** A second browser holding the same cookies, or only the one named. */
export function copyOf(client: TestClient, only?: string, headers = {}) {
  const copy = new TestClient(client.url, { ...client.headers, ...headers })
  for (const [name, value] of client.cookies) if (!only || name === only) copy.cookies.set(name, value)
  return copy
}

export function tally(answers: { status: number }[]) {
  const counts: Record<number, number> = {}
  for (const { status } of answers) counts[status] = (counts[status] ?? 0) + 1
  return counts
}

/** The skeleton behind a trusted proxy, so that each visitor has a network of their own. */
export async function openSite(env: AppOptions['env'] = {}) {
  const { app, url } = await serveSkeleton({ env: { TRUST_PROXY: 'loopback', ...env } })
  let made = 0

  const site = {
    app,
    url,
    visitor: (headers = {}) =>
      new TestClient(url, { 'x-forwarded-for': `10.${++made >> 8}.${made & 255}.1`, ...headers }),

    async account(grants: { roles?: string[]; verified?: boolean } = {}) {
      const fields = { name: `User ${++made}`, email: `user${made}@example.com`, password: PASSWORD }
      return { user: await app.auth.accounts.create(fields, grants), email: fields.email }
    },

    async signIn(email: string, extra = {}, client?: TestClient) {
      const browser = client ?? site.visitor()
      await send(browser, '/login', { email, password: PASSWORD, ...extra })
      return browser
    },

    /** A new account, and a browser that is signed in to it. */
    async member(grants: { roles?: string[]; verified?: boolean } = {}) {
      const { user, email } = await site.account(grants)
      return { user, email, uuid: user.uuid, client: await site.signIn(email) }
    },

    async enableTwoFactor(client: TestClient) {
      const secret = /id="secret">([^<]+)/.exec((await client.get('/account/two-factor')).text)![1]!
      const first = totp(secret)
      await send(client, '/account/two-factor', { code: first })
      const page = (await client.get('/account/two-factor')).text
      return { secret, first, codes: [...page.matchAll(/<li>([\w-]{19})</g)].map(([, code]) => code!) }
    },

    /** Lets the queue deliver, and reads what an address has received, newest first. */
    async mailTo(address: string) {
      await app.queue.drain()
      const own = (await app.mail.outbox.list()).filter(({ to }) => to[0]?.address === address)
      return Promise.all(own.map(async ({ id }) => (await app.mail.outbox.read(id))!))
    },

    async linkTo(address: string) {
      const links = (await site.mailTo(address)).flatMap((mail) => mail.links)
      const link = new URL(links.find((each) => each.includes('token='))!)
      return { href: link.href, path: link.pathname + link.search, token: link.searchParams.get('token')! }
    },

    async trail(user: { uuid: string }) {
      return (await app.auth.audit.list({ user: user.uuid })).map(({ event }) => event).reverse()
    },

    /** Everything that the database holds about sign-ins, as one text. */
    async stored() {
      const tables = ['users', 'sessions', 'auth_tokens', 'auth_two_factor', 'auth_audit']
      return JSON.stringify(await Promise.all(tables.map((table) => app.db(table))))
    },
  }
  return site
}
