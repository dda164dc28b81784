import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { FilesPlugin, type UploadRule } from '@atomicjs/files'
import { SessionPlugin } from '@atomicjs/session'
import { serveApp } from '../../../tests/support/app.ts'

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
)
const TYPE = 'multipart/form-data; boundary=cut'

/** A field is a name and a value. A file has its own name third. */
export type Part = [field: string, content: string | Buffer, filename?: string]

export function multipart(parts: Part[], headers: Record<string, string> = { accept: 'application/json' }) {
  const pieces = parts.flatMap(([field, content, filename]) => {
    const file = filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: image/png`
    return [`--cut\r\nContent-Disposition: form-data; name="${field}"${file}\r\n\r\n`, content, '\r\n']
  })
  return {
    headers: { 'content-type': TYPE, ...headers },
    body: Buffer.concat([...pieces, '--cut--\r\n'].map((piece) => Buffer.from(piece))),
  }
}

export async function until(condition: () => unknown) {
  const deadline = performance.now() + 30_000
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Still false: ${condition.toString()}`)
    await sleep(10)
  }
}

/** POST /files stores what it gets as `?as=` says, and describes it. */
export async function serveUploads(rules: Record<string, UploadRule>, before = async (_req) => {}) {
  const site = await serveApp(
    ({ router, uploads }) => {
      router.route('GET /files', (req, res) => res.json({ token: req.session.csrfToken() }))
      router.route('POST /plain', (_req, res) => res.json({}))
      const describe = async (req, res) => {
        await before(req)
        const stored = req.uploads.all().map(async (file) => ({
          ...file,
          key: req.query.as && (await file.store({ visibility: req.query.as, folder: 'a/b' })),
        }))
        res.json({ body: req.body, files: await Promise.all(stored) })
      }
      router.route('POST /files', describe, [uploads.accept(rules)])
    },
    { plugins: [SessionPlugin, FilesPlugin], env: { SESSION_DRIVER: 'memory' } },
  )
  const incoming = join(site.app.paths.storage, 'uploads', 'incoming')
  return {
    ...site,
    incoming,
    waiting: () => (existsSync(incoming) ? readdirSync(incoming) : []),
    /** Sends the start of a file, and leaves the request open. */
    begin: (content: Buffer) => {
      const sent = request(`${site.url}/files?as=private`, {
        method: 'POST',
        headers: { 'content-type': TYPE, accept: 'application/json' },
        agent: false,
      })
      sent.on('error', () => {}).write(multipart([['file', content, 'a.png']]).body.subarray(0, -11))
      return { sent, answer: () => once(sent, 'response').then(([response]) => response) }
    },
  }
}
