import type { ServerResponse } from 'node:http'
import { AtomicError } from '@atomicjs/errors'

const SENDERS = ['writeHead', 'flushHeaders', 'write', 'end'] as const

/** `flush` is added by the `compression` middleware. */
type Sender = (typeof SENDERS)[number] | 'flush'
type Method = (this: ServerResponse, ...args: unknown[]) => unknown

interface Hold {
  /** Called when the response is about to begin. Sending waits for its promise, and runs the result first. */
  begin(): Promise<() => void> | undefined
  /** Called in place of sending, with the response still unsent. */
  failed(error: unknown): void
}

/** Delays a response, however it is sent, while the handler goes on as if it had left. */
export function holdResponse(res: ServerResponse, hold: Hold): void {
  const methods = res as unknown as Record<Sender | 'setHeader', Method>
  let queue: { name: Sender; original: Method; args: unknown[] }[] | undefined
  let begun = false
  let heldBytes = 0

  for (const name of SENDERS) intercept(name)

  const { setHeader } = methods
  methods.setHeader = (...args) => {
    if (queue) throw new AtomicError('Cannot set headers after the response was sent. Answer only once.')
    return setHeader.apply(res, args)
  }

  function intercept(name: Sender): void {
    const original = methods[name]
    methods[name] = (...args) => {
      if (!begun) begin()
      if (!queue) return original.apply(res, args)
      queue.push({ name, original, args })
      if (name !== 'write') return res
      // Under `compression` a writer hears 'drain' only from the zlib stream, which emits it only after it
      // was full. So a writer is told to wait only when enough is held to fill that stream.
      heldBytes += Buffer.byteLength(args[0] as string | Uint8Array)
      return heldBytes < res.writableHighWaterMark
    }
  }

  function begin(): void {
    begun = true
    const work = hold.begin()
    if (!work) return
    const calls: NonNullable<typeof queue> = (queue = [])
    // Flushing does nothing before the held writes arrive, and an event would then wait in the compressor.
    if (typeof methods.flush === 'function') intercept('flush')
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
        const writerWaits = heldBytes >= res.writableHighWaterMark
        if (writerWaits && !res.writableEnded && !res.writableNeedDrain) res.emit('drain')
      })
      .catch((error: unknown) => {
        // A streaming handler will write again after the error page has ended the response.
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
  if (typeof headers !== 'object' || headers === null) return args
  const earlier = [res.getHeader('set-cookie') ?? []].flat()
  const isCookie = (name: unknown): boolean => String(name).toLowerCase() === 'set-cookie'
  // As a flat list of names and values, which is also how a proxy passes on `rawHeaders`.
  const list: unknown[] = Array.isArray(headers)
    ? (headers as unknown[]).flat(Array.isArray(headers[0]) ? 1 : 0)
    : Object.entries(headers).flat()
  const first = list.findIndex((entry, index) => index % 2 === 0 && isCookie(entry))
  if (first === -1) return args
  list[first + 1] = [earlier, list[first + 1]].flat()
  if (Array.isArray(headers)) return [...args.slice(0, -1), list]
  return [...args.slice(0, -1), { ...headers, [list[first] as string]: list[first + 1] }]
}
