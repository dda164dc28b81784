// Makes a set of changes undoable. Whatever is replaced is first moved into a folder of the application, beside a
// list of the paths, so that any later process can put it back.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { Refusal } from '../programs.js'

const FOLDER = '.atomic-upgrade'

/** @typedef {{ pid: number, entries: { path: string, existed: boolean }[] }} Contents */

export class Journal {
  #root
  #folder
  #file

  /** @param {string} root */
  constructor(root) {
    this.#root = root
    this.#folder = join(root, FOLDER)
    this.#file = join(this.#folder, 'journal.json')
  }

  /** Undoes an upgrade that was cut off, as by a power failure. Returns whether there was one. */
  recover() {
    if (!existsSync(this.#folder)) return false
    const contents = this.#read()
    if (contents && isRunning(contents.pid)) {
      throw new Refusal(
        `Another upgrade of this application is running, as process ${contents.pid}. Wait for it. If that process is something else, set "pid" to 0 in ${this.#file}.`,
      )
    }
    this.rollBack()
    return contents !== undefined
  }

  /**
   * @param {Map<string, Buffer | string | null>} files The new contents by path. Null removes a file or folder.
   */
  apply(files) {
    const paths = new Set([...files.keys()].map((path) => this.#firstMissing(path)))
    const entries = [...paths].map((path) => ({ path, existed: exists(join(this.#root, path)) }))
    // This fails if another upgrade has begun, before there is anything to undo.
    mkdirSync(this.#folder)
    try {
      writeFileSync(join(this.#folder, '.gitignore'), '*\n')
      writeFileSync(`${this.#file}.draft`, JSON.stringify({ pid: process.pid, entries }), { flush: true })
      renameSync(`${this.#file}.draft`, this.#file)

      const modes = new Map(
        [...files.keys()].map((path) => [
          path,
          statSync(join(this.#root, path), { throwIfNoEntry: false })?.mode,
        ]),
      )
      entries.forEach(
        ({ path, existed }, at) => existed && renameSync(join(this.#root, path), this.#backup(at)),
      )
      for (const [path, content] of files) {
        if (content === null) continue
        mkdirSync(dirname(join(this.#root, path)), { recursive: true })
        writeFileSync(join(this.#root, path), content, { mode: modes.get(path) })
      }
    } catch (error) {
      this.rollBack()
      throw error
    }
  }

  /** Safe to repeat, should it be interrupted itself. */
  rollBack() {
    this.#read()?.entries.forEach(({ path, existed }, at) => {
      const saved = exists(this.#backup(at))
      if (saved || !existed) rmSync(join(this.#root, path), { recursive: true, force: true, maxRetries: 5 })
      if (saved) renameSync(this.#backup(at), join(this.#root, path))
    })
    this.commit()
  }

  /** The list goes first, so that half-deleted backups are never restored. */
  commit() {
    rmSync(this.#file, { force: true })
    rmSync(this.#folder, { recursive: true, force: true })
  }

  /** @returns {Contents | undefined} */
  #read() {
    return existsSync(this.#file) ? JSON.parse(readFileSync(this.#file, 'utf8')) : undefined
  }

  /** @param {number} index */
  #backup(index) {
    return join(this.#folder, String(index))
  }

  /** The path itself, or the outermost folder that writing it would create. @param {string} path @returns {string} */
  #firstMissing(path) {
    return exists(join(this.#root, dirname(path))) ? path : this.#firstMissing(dirname(path))
  }
}

/** Unlike existsSync, true for a broken symlink. @param {string} path */
function exists(path) {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    // Where there is a /proc, this also sees through a process id that has been used again since.
    if (existsSync('/proc/self'))
      return readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('transaction-worker')
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM'
  }
}
