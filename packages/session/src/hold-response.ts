import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import { AtomicError } from '@atomicjs/errors'

const SENDERS = ['writeHead', 'flushHeaders', 'write', 'end'] as const

type Sender = (typeof SENDERS)[number]
type Method = (this: ServerResponse, ...args: unknown[]) => unknown

interface Hold {
  /** Called when the response is about to begin. Nothing is sent until its promise gives a last step. */
  begin(): Promise<() => void> | undefined
  /** Called in place of sending, with the response still unsent. */
  failed(error: unknown): void
}

/** Delays a response, however it is sent, while the handler goes on as if it had left. */
export function holdResponse(res: ServerResponse, hold: Hold): void {
  const methods = res as unknown as Record<Sender | 'setHeader', Method>
  let queue: { name: Sender; original: Method; args: unknown[] }[] | undefined
  let begun = false

  for (const name of SENDERS) {
    const original = methods[name]
    methods[name] = (...args) => {
      if (!begun) begin()
      if (!queue) return original.apply(res, args)
      queue.push({ name, original, args })
      return name === 'write' ? false : res
    }
  }

  const { setHeader } = methods
  methods.setHeader = (...args) => {
    if (queue) throw new AtomicError('Cannot set headers after the response was sent. Answer only once.')
    return setHeader.apply(res, args)
  }

  function begin(): void {
    begun = true
    const work = hold.begin()
    if (!work) return
    const calls: NonNullable<typeof queue> = (queue = [])
    const { statusCode } = res
    Object.defineProperties(res, {
      headersSent: { configurable: true, get: () => true },
      writableEnded: { configurable: true, get: () => calls.some(({ name }) => name === 'end') },
    })
    work
      .finally(release)
      .then((finish) => {
        res.statusCode = statusCode
        finish()
        for (const { name, original, args } of calls) {
          original.apply(res, name === 'writeHead' ? withCookies(res, args) : args)
        }
        // Each held write returned false, so its writer is waiting for this.
        if (!res.writableEnded && !res.writableNeedDrain) res.emit('drain')
      })
      .catch((error: unknown) => {
        // A handler that streams does not know yet, and its next write must not end the process.
        res.on('error', () => undefined)
        hold.failed(error)
      })
  }

  function release(): void {
    queue = undefined
    Reflect.deleteProperty(res, 'headersSent')
    Reflect.deleteProperty(res, 'writableEnded')
  }
}

/** Cookies given to `writeHead` would replace those already set, the session's among them. */
function withCookies(res: ServerResponse, args: unknown[]): unknown[] {
  const headers = args.at(-1)
  if (typeof headers !== 'object' || headers === null || Array.isArray(headers)) return args
  const merged = Object.entries(headers as Record<string, OutgoingHttpHeader>).map(([name, value]) => [
    name,
    name.toLowerCase() === 'set-cookie' ? [res.getHeader(name) ?? [], value].flat() : value,
  ])
  return [...args.slice(0, -1), Object.fromEntries(merged)]
}
