import type { Readable } from 'node:stream'

/**
 * The contract of an upload driver. A key is a path such as `public/avatars/<32 hex digits>.png`, and is
 * written once. Atomic checks keys, signs URLs and chooses the headers that a file is served with.
 */
export interface UploadStore {
  /** Keeps the file at `path`, which it may move. It resolves once the whole file can be read under `key`. */
  put(key: string, file: { path: string; size: number; type: string }): Promise<void>
  /** Undefined if there is no such file. */
  stat(key: string): Promise<{ size: number; modifiedAt?: Date } | undefined>
  /** A file that `stat` has found, or its bytes from `start` to `end`, both included. */
  read(key: string, range?: { start: number; end: number }): Promise<Readable>
  /** Says whether there was such a file. */
  delete(key: string): Promise<boolean>
}
