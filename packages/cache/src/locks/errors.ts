import { AtomicError, HttpError } from '@atomicjs/errors'

/** Someone else holds the lock. Answers with a 409, so the message is for visitors and `lock` has the name. */
export class LockBusyError extends HttpError {
  constructor(readonly lock: string) {
    super(409, 'This is already being worked on. Try again in a moment.')
  }
}

/** The lock ran out or was taken away during the work, so the work may not have been alone. */
export class LockLostError extends AtomicError {
  constructor(readonly lock: string) {
    super(
      `The lock "${lock}" was lost before its work had finished. Give it a ttl longer than any pause of this process or its store.`,
    )
  }
}
