import { AtomicError } from '@atomicjs/errors'
import type { Disk, StoreOptions } from './disk.ts'
import type { FileKind } from './file-kind.ts'

/** A file that has passed its rule. It is deleted when the request ends, unless it was stored. */
export class UploadedFile {
  readonly field: string
  /** What the visitor called it, without folders or control characters. Only for showing. */
  readonly name: string
  readonly size: number
  /** By content. */
  readonly type: string
  /** By content, such as `png`. */
  readonly extension: string
  readonly #disk: Disk
  #path: string
  #stored = false

  /** @internal */
  constructor(disk: Disk, file: FileKind & { field: string; name: string; size: number; path: string }) {
    this.#disk = disk
    this.#path = file.path
    this.field = file.field
    this.name = file.name
    this.size = file.size
    this.type = file.type
    this.extension = file.extension
  }

  /** Where it is now. */
  get path(): string {
    return this.#path
  }

  /** Keeps it under a generated name, privately by default, and returns the key to save. */
  async store(options: StoreOptions = {}): Promise<string> {
    if (this.#stored)
      throw new AtomicError('This upload is stored already. Use the key that store() returned.')
    const key = await this.#disk.keep(this.#path, this.extension, options)
    this.#stored = true
    this.#path = this.#disk.path(key)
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
