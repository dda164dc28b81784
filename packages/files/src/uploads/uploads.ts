import type { Readable } from 'node:stream'
import type { App, Request, RequestHandler, Response } from '@atomicjs/core'
import { AtomicError, HttpError, ValidationError } from '@atomicjs/errors'
import { MIB } from '../size.ts'
import { DiskStore } from './disk-store.ts'
import { IncomingFolder } from './incoming-folder.ts'
import { isKey, requireKey } from './keys.ts'
import { toRules, type UploadRule } from './rules.ts'
import { sendUpload } from './send.ts'
import type { UploadStore } from './upload-store.ts'
import { RequestUploads } from './uploaded-file.ts'

declare global {
  namespace Express {
    interface Request {
      /** The files that `uploads.accept()` let through. */
      uploads: RequestUploads
    }
  }
}

export interface UploadsOptions {
  /** Where files arrive, and where they stay unless there is a `store`. */
  folder: string
  store?: UploadStore
  /** The URL path that {@link Uploads.serve} is mounted on. `/uploads` by default. */
  prefix?: string
  /** For each file of a rule that names no size, in bytes. */
  maxSize?: number
  /** Signs the URLs of private files. A `Crypto` of `@atomicjs/core` is one. */
  signer?: Pick<App['crypto'], 'signUrl' | 'checkUrl'>
  /** Gets the form's `_csrf` field before any file is used, and throws to refuse the request. */
  verify?: (req: Request, token: unknown) => void
  /** Receives failures to clean up. */
  report?: (error: unknown) => void
}

export const MAX_SIZE = 10 * MIB

/** Receives files, keeps them, and serves them. */
export class Uploads {
  readonly #options: UploadsOptions
  readonly #incoming: IncomingFolder
  readonly #store: UploadStore
  readonly #prefix: string
  readonly #acceptors = new WeakSet<object>()

  constructor(options: UploadsOptions) {
    this.#options = options
    this.#incoming = new IncomingFolder(options.folder)
    this.#store = options.store ?? new DiskStore(options.folder)
    this.#prefix = options.prefix ?? '/uploads'
  }

  /** Middleware that reads a multipart form into `req.body` and `req.uploads`. List it after `auth`. */
  accept(fields: Readonly<Record<string, UploadRule>>): RequestHandler {
    const { maxSize = MAX_SIZE, verify, report = console.error } = this.#options
    const rules = toRules(fields, maxSize)
    const context = { incoming: this.#incoming, store: this.#store, rules, verify, report }
    const upload: RequestHandler = async (req, res, next) => {
      const { missingFrom, receive } = await import('./receive.ts')
      const multipart = Boolean(req.is('multipart'))
      if (!multipart && missingFrom(rules, []).length > 0) throw new ValidationError(missingFrom(rules, []))
      req.uploads = new RequestUploads(multipart ? await receive(req, res, context) : [])
      next()
    }
    this.#acceptors.add(upload)
    return upload
  }

  /** @internal */
  madeMiddleware(middleware: unknown): boolean {
    return this.#acceptors.has(middleware as object)
  }

  /** A path on this site. A private file's is signed, lasts `expiresIn` seconds, and may give the download a name. */
  url(key: string, { expiresIn = 3600, name }: { expiresIn?: number; name?: string } = {}): string {
    const url = `${this.#prefix}/${requireKey(key)}`
    if (key.startsWith('public/') && name === undefined) return url
    const { signer } = this.#options
    if (!signer) throw new AtomicError('This URL has to be signed. Give Uploads a "signer".')
    return signer.signUrl(name === undefined ? url : `${url}?${new URLSearchParams({ name }).toString()}`, {
      expiresIn,
    })
  }

  /** Where a stored file is. Only the `disk` driver has paths, while {@link read} works with any. */
  path(key: string): string {
    if (this.#store instanceof DiskStore) return this.#store.path(key)
    throw new AtomicError('Only the disk driver keeps uploads at a path. Use uploads.read(key).')
  }

  /** A stored file's bytes, or undefined if there is no such file. */
  async read(key: string): Promise<Readable | undefined> {
    return (await this.#store.stat(requireKey(key))) ? this.#store.read(key) : undefined
  }

  /** Says whether there was such a file. */
  async delete(key: string): Promise<boolean> {
    return this.#store.delete(requireKey(key))
  }

  /** Sends a stored file from a route of yours, which decides who may have it. */
  async send(res: Response, key: string, { name }: { name?: string } = {}): Promise<void> {
    if (!isKey(key)) throw new HttpError(404)
    await sendUpload(res, this.#store, key, name)
  }

  /** Answers the URLs that {@link url} makes. */
  readonly serve = async (req: Request, res: Response): Promise<void> => {
    const [path = '', query = ''] = req.originalUrl.split('?', 2)
    const key = path.slice(this.#prefix.length + 1)
    if (!isKey(key)) throw new HttpError(404)
    // An unsigned name would let anyone offer a public file as setup.exe.
    const name = new URLSearchParams(query).get('name') ?? undefined
    if (key.startsWith('private/') || name !== undefined) {
      const verdict = this.#options.signer?.checkUrl(req.originalUrl)
      if (verdict !== 'valid')
        throw new HttpError(403, verdict === 'expired' ? 'This link has expired.' : 'This link is not valid.')
    }
    await this.send(res, key, { name })
  }
}
