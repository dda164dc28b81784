import { once } from 'node:events'
import { basename, extname } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { Request, Response } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import type { UploadStore } from './upload-store.ts'

/** What browsers show and cannot run. Everything else is a download. */
const INLINE = /^\.(png|jpg|gif|webp|avif|mp3|ogg|wav|mp4|webm)$/
const YEAR = 365 * 86_400

/** Sends a stored file so that it cannot act as a page of this site. `name` makes it a download of that name. */
export async function sendUpload(
  res: Response,
  store: UploadStore,
  key: string,
  name: string | undefined,
): Promise<void> {
  const { req } = res
  const file = await store.stat(key)
  if (!file) throw new HttpError(404)
  const extension = extname(key)
  // A key is written once, so its random part identifies the content.
  const etag = `"${basename(key, extension)}"`
  const modified = file.modifiedAt?.toUTCString()
  const range = rangeOf(req, file.size, [etag, modified])
  const validators = { ETag: etag, ...(modified && { 'Last-Modified': modified }) }
  res.set(validators)
  const { fresh } = req

  const body = fresh || req.method === 'HEAD' ? undefined : await openBody(store, key, range, res)
  res.set({
    'X-Content-Type-Options': 'nosniff',
    'Content-Security-Policy': "default-src 'none'; media-src 'self'; img-src 'self'; sandbox",
    'Cache-Control': key.startsWith('public/') ? `public, max-age=${YEAR}, immutable` : 'private, no-store',
    'Accept-Ranges': 'bytes',
  })
  if (fresh) return void res.status(304).end()
  // The name sets only Content-Disposition. The type comes from the key, unless the route has set one.
  const type = res.get('Content-Type')
  if (name !== undefined || !INLINE.test(extension)) res.attachment(name || key)
  res.type(type ?? extension).set('Content-Length', String(range ? range.end - range.start + 1 : file.size))
  if (range) res.status(206).set('Content-Range', `bytes ${range.start}-${range.end}/${file.size}`)
  if (!body) return void res.end()
  await pipeline(body, res).catch((error: NodeJS.ErrnoException) => {
    // This is a visitor who cancelled the download, not a fault.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE' && error.code !== 'ERR_STREAM_UNABLE_TO_PIPE') throw error
  })
}

/** Undefined means the whole file, which is also the answer to a request for several ranges. */
function rangeOf(
  req: Request,
  size: number,
  validators: (string | undefined)[],
): { start: number; end: number } | undefined {
  const { range, 'if-range': condition } = req.headers
  if (!range?.trimStart().startsWith('bytes=')) return undefined
  if (condition !== undefined && !validators.includes(String(condition))) return undefined
  const ranges = req.range(size, { combine: true })
  if (ranges === -1) throw new HttpError(416, undefined, { headers: { 'Content-Range': `bytes */${size}` } })
  return Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined
}

/** Waits for the first bytes, so that a store that fails at once gives an error page and not a cut connection. */
async function openBody(
  store: UploadStore,
  key: string,
  range: { start: number; end: number } | undefined,
  res: Response,
): ReturnType<UploadStore['read']> {
  try {
    const body = await store.read(key, range)
    res.once('close', () => body.destroy())
    await Promise.race([once(body, 'readable'), once(body, 'close')])
    return body
  } catch (error) {
    for (const header of ['ETag', 'Last-Modified']) res.removeHeader(header)
    throw (error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT' ? new HttpError(404) : error
  }
}
