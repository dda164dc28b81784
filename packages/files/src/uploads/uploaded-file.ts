import { AtomicError } from '@atomicjs/errors'
import { DiskStore } from './disk-store.ts'
import type { FileKind } from './file-kind.ts'
import { newKey, type StoreOptions } from './keys.ts'
import type { UploadStore } from './upload-store.ts'

/** A file that has passed its rule. It is deleted when the request ends, unless it was stored. */
export class UploadedFile {
  readonly field: string
  /** What the visitor called it, without folders or control characters. Only for showing. */
  readonly name: string
  readonly size: number
  /** The media type, detected from the content. */
  readonly type: string
  /** Detected from the content, such as `png`. */
  readonly extension: string
  readonly #store: UploadStore
  #path: string
  #stored = false

  /** @internal */
  constructor(
    store: UploadStore,
    file: FileKind & { field: string; name: string; size: number; path: string },
  ) {
    this.#store = store
    this.#path = file.path
    this.field = file.field
    this.name = file.name
    this.size = file.size
    this.type = file.type
    this.extension = file.extension
  }

  /** Where it is on this machine. With a driver other than `disk`, it is there only until the request ends. */
  get path(): string {
    return this.#path
  }

  /** Keeps it under a generated name, privately by default, and returns the key to save. */
  async store(options: StoreOptions = {}): Promise<string> {
    if (this.#stored)
      throw new AtomicError('This upload is stored already. Use the key that store() returned.')
    const { key, type } = newKey(this, options)
    await this.#store.put(key, { path: this.#path, size: this.size, type })
    this.#stored = true
    if (this.#store instanceof DiskStore) this.#path = this.#store.path(key)
    return key
  }
}

/** `req.uploads`: the files of one request. */
export class RequestUploads {
  readonly #files: readonly UploadedFile[]

  /** @internal */
  constructor(files: readonly UploadedFile[]) {
    this.#files = files
  }

  get(field: string): UploadedFile | undefined {
    return this.all(field)[0]
  }

  /** In the order they were sent. */
  all(field?: string): UploadedFile[] {
    return this.#files.filter((file) => field === undefined || file.field === field)
  }
}
