import { randomBytes, randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { App, AppOptions } from '@atomicjs/core'
import { feature, type PushedJob, type SentMail, type TaskResults, type User } from './features.ts'
import { addSessionEndpoint } from './session-endpoint.ts'
import type { TestClient } from './test-client.ts'
import { dropServerTables, testEnvironment } from './test-environment.ts'
import { Visitor } from './visitor.ts'

export interface NewUser {
  name?: string
  email?: string
  password?: string
  roles?: string[]
  /** Whether the address counts as confirmed. It does by default. */
  verified?: boolean
}

/** An application booted for one test: migrated, listening, and sharing nothing with any other. */
export class TestApp {
  readonly #storage: string
  readonly #sessionEndpoint: string
  #url = ''
  #stopped: Promise<void> | undefined

  private constructor(
    readonly app: App,
    storage: string,
  ) {
    this.#storage = storage
    this.#sessionEndpoint = addSessionEndpoint(app)
  }

  /** `createApp` is the default export of bootstrap.ts. `.env` and the process's variables are not read. */
  static async start(
    createApp: (options: AppOptions) => Promise<App>,
    options: AppOptions = {},
  ): Promise<TestApp> {
    const storage = await mkdtemp(join(tmpdir(), 'atomic-test-'))
    let site: TestApp | undefined
    try {
      const app = await createApp({ envFile: false, ...options, env: testEnvironment(storage, options.env) })
      site = new TestApp(app, storage)
      if ('migrator' in app) await feature(app, 'migrator').migrate()
      site.#url = await app.listen()
      return site
    } catch (error) {
      await (site?.stop().catch(() => undefined) ?? rm(storage, { recursive: true, force: true }))
      throw error
    }
  }

  get url(): string {
    return this.#url
  }

  /** A new guest, who keeps cookies and sends the CSRF token with every write. */
  visitor(headers: Record<string, string> = {}): TestClient {
    return new Visitor(this.url, headers, this.#sessionEndpoint)
  }

  /** A new visitor with a real session of this user. */
  actingAs(user: { uuid: string }, headers: Record<string, string> = {}): Promise<TestClient> {
    return new Visitor(this.url, headers, this.#sessionEndpoint).signIn(user.uuid)
  }

  /** Stores an account, making up what is not given. */
  createUser({ roles = [], verified = true, ...given }: NewUser = {}): Promise<User> {
    const madeUp = {
      name: 'Test User',
      email: `user-${randomBytes(6).toString('hex')}@example.com`,
      password: randomUUID(),
    }
    return feature(this.app, 'auth').accounts.create({ ...madeUp, ...given }, { roles, verified })
  }

  /** From now on mail, sent or queued, is rendered and added to the returned list, and goes no further. */
  fakeMail(): readonly SentMail[] {
    const sent: SentMail[] = []
    feature(this.app, 'mail').intercept((mail) => void sent.push(mail))
    return sent
  }

  /** From now on jobs are validated and added to the returned list, and never run. */
  fakeQueue(): readonly PushedJob[] {
    const pushed: PushedJob[] = []
    feature(this.app, 'queue').divert((job) => void pushed.push(job))
    return pushed
  }

  /** From now on these events, or all if none is named, are added to the returned list and reach no listener. */
  fakeEvents(...names: string[]): readonly { name: string; payload: unknown }[] {
    const emitted: { name: string; payload: unknown }[] = []
    for (const name of names.length > 0 ? names : ['*']) {
      this.app.events.on(
        name,
        (payload, event) => {
          emitted.push({ name: event.name, payload })
          event.stop()
        },
        Number.MIN_SAFE_INTEGER,
      )
    }
    return emitted
  }

  /** Runs a real worker until no job is due. */
  async runJobs(): Promise<void> {
    await feature(this.app, 'queue').drain()
  }

  /** Runs the scheduled tasks that are due in this minute. The clock itself does not move. */
  async runScheduleAt(time: Date | string): Promise<TaskResults> {
    const at = new Date(time)
    if (Number.isNaN(at.getTime()))
      throw new Error(`"${String(time)}" is not a time. Write one as 2030-01-01T03:00Z.`)
    return feature(this.app, 'scheduler').runDue(at)
  }

  /** Shuts the application down and removes its tables and files. Safe to call twice. */
  stop(): Promise<void> {
    return (this.#stopped ??= (async () => {
      try {
        await dropServerTables(this.app)
      } finally {
        await this.app.shutdown()
        await rm(this.#storage, { recursive: true, force: true })
      }
    })())
  }
}
