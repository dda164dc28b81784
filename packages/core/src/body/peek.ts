import type { IncomingMessage } from 'node:http'
import { HttpError } from '@atomicjs/errors'

/** `new Request(url, { body: req })` refuses a stream that has been read from, even if every byte is back. */
const AS_IF_UNREAD: PropertyDescriptor & ThisType<IncomingMessage> = {
  configurable: true,
  get() {
    return this.readableEnded
  },
}

/**
 * Reads a request's body and puts it back in the stream, so that a parser or proxy of the application's own
 * still gets every byte. Resolves to undefined, having read no further, for a body longer than the limit.
 */
export function peekBody(req: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  const declared = Number(req.headers['content-length'] ?? NaN)
  if (declared > limit) return Promise.resolve(undefined)
  // Code that is listening already gets each chunk as it is read, and must not get it twice.
  const overheard = req.listenerCount('data') > 0
  const chunks: Buffer[] = []
  let size = 0

  return new Promise((resolve, reject) => {
    const stop = (): unknown => req.off('readable', take).off('end', finish).off('close', interrupted)
    const interrupted = (): void => {
      stop()
      reject(new HttpError(400, 'The request body could not be read.'))
    }
    const finish = (): void => {
      stop()
      const bytes = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)
      if (!overheard && !req.readableEnded) {
        if (size > 0) req.unshift(bytes)
        Object.defineProperty(req, 'readableDidRead', AS_IF_UNREAD)
      }
      // Node takes until the next tick to notice that the `readable` listener has gone.
      process.nextTick(resolve, size > limit ? undefined : bytes)
    }
    // It never reads from an empty buffer, since at the end of the body that would end the stream.
    const take = (): void => {
      while (req.readableLength > 0) {
        const chunk = req.read() as Buffer | string
        chunks.push(typeof chunk === 'string' ? Buffer.from(chunk, req.readableEncoding ?? 'utf8') : chunk)
        size += (chunks.at(-1) as Buffer).length
      }
      if (size > limit || (Number.isNaN(declared) ? req.complete : size >= declared)) finish()
    }

    if (req.destroyed) return interrupted()
    if (req.complete && Number.isNaN(declared)) return take()
    // Begun here, as the listener would otherwise begin it a tick later, when an empty body may have ended.
    req.read(0)
    req.on('readable', take).on('end', finish).on('close', interrupted)
  })
}
