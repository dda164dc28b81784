import { randomUUID } from 'node:crypto'
import { rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import { explain } from './source.ts'

/** A path, or a stream such as a response, which is ended afterwards. */
export type FileDestination = string | URL | NodeJS.WritableStream

type Chunks = Iterable<string | Buffer> | AsyncIterable<string | Buffer>

/** A file appears whole or not at all, and an earlier one stays until then. */
export async function deliver(destination: FileDestination, chunks: Chunks): Promise<void> {
  if (typeof destination !== 'string' && !(destination instanceof URL)) return send(destination, chunks)
  const path = typeof destination === 'string' ? destination : fileURLToPath(destination)
  const draft = join(dirname(path), `.${randomUUID()}.tmp`)
  try {
    await writeFile(draft, chunks, { flag: 'wx', flush: true })
    await rename(draft, path)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {})
    // An error that names another path came from the source of the rows, and is passed on unchanged.
    const own = ((error as NodeJS.ErrnoException).path ?? draft) === draft
    throw own ? explain(error, path, 'written') : error
  }
}

async function send(stream: NodeJS.WritableStream, chunks: Chunks): Promise<void> {
  const all = (async function* () {
    yield* chunks
  })()
  // A failure before the first byte leaves a response free for the error page.
  const first = await all.next()
  try {
    if (!first.done) stream.write(first.value)
    await pipeline(all, stream)
  } catch (error) {
    // A visitor who cancels a download is no failure of the application's.
    const cancelled = 'req' in stream && (error as NodeJS.ErrnoException).code?.startsWith('ERR_STREAM_')
    if (!cancelled) throw error
  } finally {
    await all.return()
  }
}
