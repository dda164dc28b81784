import type { ServerResponse } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import type { Draft, Loaded } from './draft.ts'
import { holdResponse } from './hold-response.ts'
import type { SessionState } from './state.ts'

export type Callback = (error?: unknown) => void

/** How a session gets saved. */
export interface Saver {
  /** Whether a change made now would be saved before the response. */
  readonly open: boolean
  /** Called before a method changes the session. Throws if the change would be lost unnoticed. */
  willChange(): void
  /** Called when code gets or sets a property, after which it can change the value at any time. */
  watch(): void
  /** Saves now. With no callback, a failure becomes the response. */
  save(callback?: Callback): void
  reload(): Promise<void>
}

/** For requests with a bearer token, whose session lasts for the request alone. */
export const NEVER_SAVED: Saver = {
  open: false,
  willChange: () => undefined,
  watch: () => undefined,
  save: (callback) => callback && process.nextTick(callback),
  reload: () => Promise.resolve(),
}

/** For a request whose session cookie has not been looked up. A new session would replace that cookie. */
export const NOT_LOADED: Saver = {
  open: false,
  willChange() {
    throw notLoaded()
  },
  watch: () => undefined,
  save: (callback) => callback && process.nextTick(callback, notLoaded()),
  reload: () => Promise.reject(notLoaded()),
}

function notLoaded(): AtomicError {
  return new AtomicError(
    'The session is not loaded here, so it cannot be changed. Do it in a route without `session: false`, or in its middleware. ' +
      'For middleware in router.use(), put router.use(app.sessions.middleware) before it.',
  )
}

/** What a {@link ResponseSaver} needs of the sessions it belongs to. */
export interface Committer {
  /** Resolves to the step that sets or clears the cookie, if it must change. */
  commit(draft: Draft, res: ServerResponse): Promise<(() => void) | undefined>
  read(loaded: Loaded): Promise<Loaded | undefined>
  /** Answers the request with the error. */
  failed: (error: unknown, res: ServerResponse) => void
  warn: (message: string) => void
}

/** Saves just before the response leaves. A response whose session is only read is never touched. */
export class ResponseSaver implements Saver {
  readonly #res: ServerResponse
  readonly #state: SessionState
  readonly #committer: Committer
  /** The last save that was started. Each waits for the one before. */
  #saving: Promise<void> | undefined
  #sendCookie: (() => void) | undefined
  #holding = false
  #watching = false
  #failure: { error: unknown } | undefined

  constructor(res: ServerResponse, state: SessionState, committer: Committer) {
    this.#res = res
    this.#state = state
    this.#committer = committer
  }

  get open(): boolean {
    return !this.#failure && !this.#res.headersSent
  }

  willChange(): void {
    // After a failed save the error page is rendered, and what it changes is dropped.
    if (this.#failure) return
    if (!this.open) {
      throw new AtomicError('The session was changed after the response began. Change it before sending.')
    }
    this.hold()
  }

  /** As in express-session, properties that change while a response streams are saved when it ends. */
  watch(): void {
    if (this.#watching) return
    this.#watching = true
    if (this.open) this.hold()
    this.#res.once('close', () => {
      if (this.#res.headersSent && !this.#failure) this.save()
    })
  }

  save(callback?: Callback): void {
    if (this.#failure) return callback && process.nextTick(callback, this.#failure.error)
    const late = this.#res.headersSent
    if (!late) this.hold()
    const saving = this.#saveChanges(late) ?? Promise.resolve()
    // Callbacks run outside the promise, so that one that throws is not taken for a failed save.
    saving.then(
      () => callback && process.nextTick(callback),
      (error: unknown) => {
        if (callback) {
          this.#failure = { error }
          process.nextTick(callback, error)
        } else if (late) {
          const cause = error instanceof AtomicError ? error.message : (error as Error).name
          this.#committer.warn(`A session could not be saved after its response began: ${cause}`)
        }
      },
    )
  }

  async reload(): Promise<void> {
    await this.#saving
    const { base } = this.#state
    const current = base && (await this.#committer.read(base))
    if (!current) throw new AtomicError('The session cannot be reloaded: it has ended, or was never saved.')
    this.#state.resetTo(current)
  }

  /** `last` runs when the response's status and type are known, and may still change the session. */
  hold(last?: () => void): void {
    if (this.#holding) return
    this.#holding = true
    holdResponse(this.#res, {
      begin: () => {
        if (this.#failure) return undefined
        last?.()
        return this.#saveChanges(false)?.then(() => () => this.#sendCookie?.())
      },
      failed: (error) => {
        this.#failure = { error }
        this.#committer.failed(error, this.#res)
      },
    })
  }

  /** Undefined if this request has had nothing to save. `late` means that no cookie can be sent any more. */
  #saveChanges(late: boolean): Promise<void> | undefined {
    let draft: Draft | undefined
    try {
      draft = this.#state.takeChanges()
    } catch (error) {
      return (this.#saving = Promise.reject(error as Error))
    }
    if (!draft) return this.#saving
    const commit = async (): Promise<void> => {
      if (late && draft.identity && draft.identity !== draft.loaded) {
        throw new AtomicError('A session cannot start after the response began. Write to it before sending.')
      }
      this.#sendCookie = (await this.#committer.commit(draft, this.#res)) ?? this.#sendCookie
    }
    return (this.#saving = this.#saving ? this.#saving.then(commit) : commit())
  }
}
