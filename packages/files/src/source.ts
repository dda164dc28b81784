import { createReadStream } from 'node:fs'
import { setImmediate as breathe } from 'node:timers/promises'
import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import { FileError } from './file-error.ts'
import { formatSize } from './size.ts'

/** A path, a file's bytes, a stream of them, or an upload. */
export type FileSource = string | URL | Uint8Array | AsyncIterable<Uint8Array | string> | { path: string }

// Larger chunks survive more garbage collections, which makes V8 grow its heap.
const CHUNK = 16 * 1024
const CHUNKS_PER_TURN = 8
const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
}

/** The bytes in pieces of one size, so that no guess depends on how a stream happened to be cut. */
export async function* chunksOf(source: FileSource, maxSize = Infinity): AsyncGenerator<Buffer, void> {
  let held: Buffer[] = []
  let heldSize = 0
  let total = 0
  for await (const piece of open(source)) {
    const bytes =
      typeof piece === 'string'
        ? Buffer.from(piece)
        : Buffer.from(piece.buffer, piece.byteOffset, piece.length)
    if ((total += bytes.length) > maxSize) {
      throw new FileError('too_large', 'The file is larger than the limit of {max} (maxSize).', {
        max: formatSize(maxSize),
      })
    }
    held.push(bytes)
    if ((heldSize += bytes.length) < CHUNK) continue
    let rest = held.length === 1 ? bytes : Buffer.concat(held)
    for (let count = 1; rest.length >= CHUNK; count++, rest = rest.subarray(CHUNK)) {
      yield rest.subarray(0, CHUNK)
      // Bytes that are in memory already would otherwise keep every other request waiting.
      if (count % CHUNKS_PER_TURN === 0) await breathe()
    }
    held = rest.length > 0 ? [rest] : []
    heldSize = rest.length
  }
  if (heldSize > 0) yield Buffer.concat(held)
}

export async function collect<T>(items: Iterable<T> | AsyncIterable<T>): Promise<T[]> {
  const all: T[] = []
  for await (const item of items) all.push(item)
  return all
}

/** A file system's failure as a sentence. Any other error is returned as it is. */
export function explain(cause: unknown, path: string | URL, verb: 'read' | 'written'): unknown {
  const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? '']
  return reason ? new AtomicError(`${String(path)} cannot be ${verb}: ${reason}.`, { cause }) : cause
}

function open(source: FileSource): Iterable<Uint8Array> | AsyncIterable<Uint8Array | string> {
  if (typeof source === 'string' && source.includes('\n')) {
    throw new AtomicError("A string is taken for a file's path. To read text, pass Buffer.from(text).")
  }
  if (typeof source === 'string' || source instanceof URL) return fromDisk(source)
  if (types.isUint8Array(source)) return [source]
  if (Symbol.asyncIterator in Object(source)) return source as AsyncIterable<Uint8Array>
  const { path } = Object(source) as { path?: unknown }
  if (typeof path === 'string') return fromDisk(path)
  throw new AtomicError('There is no file to read. Pass a path, a Buffer, a stream or an upload.')
}

async function* fromDisk(path: string | URL): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(path)
  } catch (error) {
    throw explain(error, path, 'read')
  }
}
