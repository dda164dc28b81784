import { resolve, sep } from 'node:path'
import { Plugin, type App, type NextFunction, type Request, type Response } from '@atomicjs/core'
import { CustomDriver, type DriverKind } from '@atomicjs/core/internal'
import { AtomicError, ValidationError, wantsJson } from '@atomicjs/errors'
import { fileCommands } from './commands.ts'
import { FileError } from './file-error.ts'
import { filesSettings } from './settings.ts'
import type { UploadStore } from './uploads/upload-store.ts'
import { RequestUploads } from './uploads/uploaded-file.ts'
import { Uploads } from './uploads/uploads.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly uploads: Uploads
  }
}

/** What the session plugin offers, if it is there. */
interface Csrf {
  defer(takes: (req: Request) => boolean): unknown
  verify(req: Request, token: unknown): void
}

const KIND: DriverKind<UploadStore> = {
  name: 'upload',
  file: 'files',
  contract: 'UploadStore',
  methods: ['put', 'stat', 'read', 'delete'],
}

/** Offers `app.uploads`, serves stored uploads, and adds the `file/*` commands. */
export class FilesPlugin extends Plugin {
  readonly name = 'FilesPlugin'
  override readonly core = true
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [filesSettings]
  override readonly commands = fileCommands
  readonly #custom = new WeakMap<App, CustomDriver<UploadStore>>()

  override register(app: App): void {
    const settings = app.settings(filesSettings).uploads
    const folder = resolve(app.paths.storage, settings.folder)
    if ((folder + sep).startsWith(app.paths.public + sep)) {
      throw new AtomicError(
        'UPLOAD_PATH is inside the public folder, where anyone could fetch private files. Move it out.',
      )
    }
    const custom = CustomDriver.chosenIn(app, KIND, settings)
    if (custom) this.#custom.set(app, custom)
    const uploads = new Uploads({
      ...settings,
      folder,
      store: custom?.proxy,
      signer: {
        signUrl: (url, options) => app.crypto.signUrl(url, options),
        checkUrl: (url) => app.crypto.checkUrl(url),
      },
      verify: (req, token) => csrfOf(app)?.verify(req, token),
      report: (error) => app.errors.report(error, { during: 'the cleanup of an upload' }),
    })
    app.provide('uploads', () => uploads)
    app.extendRequest('uploads', () => new RequestUploads([]))
  }

  override boot(app: App): void {
    const { uploads } = app
    csrfOf(app)?.defer(
      (req) => req.matchedRoute?.options.middleware?.some((each) => uploads.madeMiddleware(each)) ?? false,
    )
    const options = { name: 'uploads', summary: 'A stored upload', session: false }
    app.router.route(`GET ${app.settings(filesSettings).uploads.prefix}/*`, uploads.serve, options)
    // After the application's own handlers, which must get the FileError itself.
    app.hooks.addAction('app_bootstrapped', () => app.router.onError(explainInJson))
  }

  override async shutdown(app: App): Promise<void> {
    await this.#custom.get(app)?.close()
  }
}

/** API clients find a refused file's message under `fields.file`, as they do that of any other field. */
function explainInJson(error: unknown, req: Request, _res: Response, next: NextFunction): void {
  if (!(error instanceof FileError) || !wantsJson(req)) return next(error)
  next(new ValidationError([{ field: 'file', message: error.template, params: error.params ?? {} }]))
}

function csrfOf(app: App): Csrf | undefined {
  return (app as { csrf?: Csrf }).csrf
}
