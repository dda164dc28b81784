import * as fs from 'node:fs'
import { join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import { EnvFile } from './env-file.ts'
import { newKeys } from './keys.ts'

/** Writes `.env` from `.env.example` with new keys. False when there is one already. */
export function createEnv(root: string): boolean {
  const path = join(root, '.env')
  if (fs.lstatSync(path, { throwIfNoEntry: false })) return false
  const example = `${path}.example`
  const file = fs.existsSync(example) ? read(example) : new EnvFile(Buffer.alloc(0))
  for (const [name, value] of Object.entries(newKeys())) file.set(name, value)
  try {
    fs.writeFileSync(path, file.toBytes(), { flag: 'wx', mode: 0o600, flush: true })
    return true
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'EEXIST') return false
    // The next run would take a half-written file for a finished one.
    if (fs.existsSync(path)) fs.rmSync(path)
    throw failure('write', path, cause)
  }
}

export function readEnv(root: string): EnvFile {
  return read(join(root, '.env'))
}

/** By renaming, so that a full disk cannot leave the keys half-written. A link, the mode and the owner stay. */
export function replaceEnv(root: string, file: EnvFile): void {
  const path = fs.realpathSync(join(root, '.env'))
  const draft = `${path}.${process.pid}`
  try {
    fs.accessSync(path, fs.constants.W_OK)
    const { mode, uid, gid } = fs.statSync(path)
    fs.writeFileSync(draft, file.toBytes(), { flag: 'wx', mode: 0o600, flush: true })
    fs.chownSync(draft, uid, gid)
    fs.chmodSync(draft, mode)
    fs.renameSync(draft, path)
  } catch (cause) {
    fs.rmSync(draft, { force: true })
    throw failure('write', path, cause)
  }
}

function read(path: string): EnvFile {
  let bytes: Buffer
  try {
    bytes = fs.readFileSync(path)
  } catch (cause) {
    throw failure('read', path, cause)
  }
  return new EnvFile(bytes)
}

function failure(verb: string, path: string, cause: unknown): AtomicError {
  return new AtomicError(
    `Cannot ${verb} ${path} (${(cause as NodeJS.ErrnoException).code}). Let this user ${verb} it, or put the output of "atomic init/key --show" in the environment.`,
    { cause },
  )
}
