import { unlink } from 'node:fs/promises'
import type { App, Request, RequestHandler, Response } from '@atomicjs/core'
import { AtomicError, HttpError, ValidationError } from '@atomicjs/errors'
import { MIB } from '../size.ts'
import { Disk, isKey } from './disk.ts'
import { toRules, type UploadRule } from './rules.ts'
import { sendUpload } from './send.ts'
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
  folder: string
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

/** Receives files, keeps them in a folder, and serves them. */
export class Uploads {
  readonly #options: UploadsOptions
  readonly #disk: Disk
  readonly #prefix: string
  readonly #acceptors = new WeakSet<object>()

  constructor(options: UploadsOptions) {
    this.#options = options
    this.#disk = new Disk(options.folder)
    this.#prefix = options.prefix ?? '/uploads'
  }

  /** Middleware that reads a multipart form into `req.body` and `req.uploads`. List it after `auth`. */
  accept(fields: Readonly<Record<string, UploadRule>>): RequestHandler {
    const { maxSize = MAX_SIZE, verify, report = console.error } = this.#options
    const rules = toRules(fields, maxSize)
    const upload: RequestHandler = async (req, res, next) => {
      const { missingFrom, receive } = await import('./receive.ts')
      const multipart = Boolean(req.is('multipart'))
      if (!multipart && missingFrom(rules, []).length > 0) throw new ValidationError(missingFrom(rules, []))
      req.uploads = new RequestUploads(
        multipart ? await receive(req, res, { disk: this.#disk, rules, verify, report }) : [],
      )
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
    this.#disk.path(key)
    const url = `${this.#prefix}/${key}`
    if (key.startsWith('public/') && name === undefined) return url
    const { signer } = this.#options
    if (!signer) throw new AtomicError('This URL has to be signed. Give Uploads a "signer".')
    return signer.signUrl(name === undefined ? url : `${url}?${new URLSearchParams({ name }).toString()}`, {
      expiresIn,
    })
  }

  /** Where a stored file is on disk. */
  path(key: string): string {
    return this.#disk.path(key)
  }

  /** Says whether there was such a file. */
  async delete(key: string): Promise<boolean> {
    try {
      await unlink(this.#disk.path(key))
      return true
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
      return false
    }
  }

  /** Sends a stored file from a route of yours, which decides who may have it. */
  async send(res: Response, key: string, { name }: { name?: string } = {}): Promise<void> {
    if (!isKey(key)) throw new HttpError(404)
    await sendUpload(res, this.#disk.root, key, name)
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
