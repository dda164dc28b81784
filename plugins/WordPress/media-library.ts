import { Collection } from './collection.ts'
import type { Media, MediaInput } from './types.ts'

export class MediaLibrary extends Collection<Media, MediaInput> {
  /** WordPress decides by the extension of `filename` whether it takes the file. */
  async upload(
    bytes: Uint8Array,
    { filename, type, ...fields }: MediaInput & { filename: string; type?: string },
  ): Promise<Media> {
    const body = new FormData()
    body.set('file', new Blob([new Uint8Array(bytes)], { type }), filename)
    for (const [name, value] of Object.entries(fields)) if (value !== undefined) body.set(name, String(value))
    return (await this.api.call('POST', this.name, { body })).json<Media>()
  }
}
