import { isDeepStrictEqual } from 'node:util'
import type { Request } from 'express'

/**
 * In Express the first parser wins, so a later one cannot undo a sanitizer's work. Here the later one does run,
 * for its checks and limits. If `req.body` has been edited by then, the object that it parses is dropped.
 */
export function keepEditsFromLaterParser(req: Request, parseAgain: () => object): void {
  req.once('end', () => {
    // After the response, the stream ends because the bytes that nobody wanted are discarded.
    if (req.res?.writableEnded) return
    const edited: unknown = req.body
    const original = parseAgain()
    if (isDeepStrictEqual(edited, original)) return

    let justEnded = true
    setImmediate(() => (justEnded = false))
    const set = (value: unknown): void => {
      // A parser assigns as the stream ends, unless it has to decompress first.
      const isParsed = justEnded ? isFields(value) : isDeepStrictEqual(value, original)
      const kept = isParsed ? edited : value
      Object.defineProperty(req, 'body', {
        value: kept,
        configurable: true,
        enumerable: true,
        writable: true,
      })
    }
    Object.defineProperty(req, 'body', { configurable: true, enumerable: true, get: () => edited, set })
  })
}

/** Text and bytes are what `express.text` and `express.raw` were asked for, and are always given. */
function isFields(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Buffer.isBuffer(value)
}
