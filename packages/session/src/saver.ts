import type { ServerResponse } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import type { Draft } from './draft.ts'
import { holdResponse } from './hold-response.ts'

/** How a session gets saved. */
export interface Saver {
  /** Whether a change made now would be saved. */
  readonly open: boolean
  /** Called before every change. Throws if the change would be lost unnoticed. */
  willChange(draft: Draft): void
}

/** For requests with a bearer token, whose session lasts for the request alone. */
export const NEVER_SAVED: Saver = { open: false, willChange: () => undefined }

/** Starting a session here would replace the cookie of the one that was not read. */
export const NOT_LOADED: Saver = {
  open: false,
  willChange() {
    throw new AtomicError(
      'The session is not loaded here, so it cannot be changed. Do it in a route without `session: false`, or in its middleware, not in router.use().',
    )
  },
}

/** What a {@link ResponseSaver} needs of the sessions it belongs to. */
export interface Committer {
  /** Resolves to the step that sets the cookie. */
  commit(draft: Draft, res: ServerResponse): Promise<() => void>
  failed(error: unknown, res: ServerResponse): void
}

/** Saves just before the response leaves. A response whose session is only read is never touched. */
export class ResponseSaver implements Saver {
  readonly #res: ServerResponse
  readonly #committer: Committer
  #draft: Draft | undefined
  #holding = false
  #failed = false

  constructor(res: ServerResponse, committer: Committer) {
    this.#res = res
    this.#committer = committer
  }

  get open(): boolean {
    return !this.#failed && !this.#res.headersSent
  }

  willChange(draft: Draft): void {
    // The error page is being rendered, and has nowhere to save to.
    if (this.#failed) return
    if (!this.open) {
      throw new AtomicError('The session was changed after the response began. Change it before sending.')
    }
    this.#draft = draft
    this.hold()
  }

  /** `last` runs when the response's status and type are known, and may still change the session. */
  hold(last?: () => void): void {
    if (this.#holding) return
    this.#holding = true
    holdResponse(this.#res, {
      begin: () => {
        last?.()
        return this.#draft?.changed ? this.#committer.commit(this.#draft, this.#res) : undefined
      },
      failed: (error) => {
        this.#failed = true
        this.#committer.failed(error, this.#res)
      },
    })
  }
}
