import { HttpError } from '@atomicjs/errors'

/** A server is down, frozen, refusing or too busy. Answers with a 503; visitors never see the message. */
export class ConnectionError extends HttpError {
  constructor(message: string) {
    super(503, message, { headers: { 'Retry-After': 1 } })
  }
}

/** `variables` is how the server's settings begin, such as `REDIS`. */
export function unreachable(server: string, variables: string, reason: unknown): ConnectionError {
  const { message, code } = Object(reason) as { message?: string; code?: string }
  const cause = (message || code || String(reason)).replace(/\.$/, '')
  return new ConnectionError(
    `${server} cannot be used: ${cause}. Check that it is running, and the ${variables}_* settings.`,
  )
}
