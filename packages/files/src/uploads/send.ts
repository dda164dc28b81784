import { extname } from 'node:path'
import type { Response } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'

/** What browsers show and cannot run. Everything else is a download. */
const INLINE = /^\.(png|jpg|gif|webp|avif|mp3|ogg|wav|mp4|webm)$/
const YEAR = 365 * 86_400

/** Sends a stored file so that it cannot act as a page of this site. `name` makes it a download of that name. */
export function sendUpload(
  res: Response,
  root: string,
  key: string,
  name: string | undefined,
): Promise<void> {
  const extension = extname(key)
  const download = name !== undefined || !INLINE.test(extension)
  const headers = {
    'X-Content-Type-Options': 'nosniff',
    'Content-Security-Policy': "default-src 'none'; media-src 'self'; img-src 'self'; sandbox",
    'Cache-Control': key.startsWith('public/') ? `public, max-age=${YEAR}, immutable` : 'private, no-store',
  }
  return new Promise((resolve, reject) => {
    // A visitor who cancels a download has nobody left to tell.
    const done = (error?: NodeJS.ErrnoException): void => {
      if (!error || res.headersSent || error.code === 'ECONNABORTED') resolve()
      else reject(error.code === 'ENOENT' ? new HttpError(404) : error)
    }
    // The type always comes from the key. The name sets only Content-Disposition.
    if (download) res.download(key, name ?? key, { root, headers }, done)
    else res.sendFile(key, { root, headers }, done)
  })
}
