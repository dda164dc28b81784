import { mkdir, readdir, rm, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { randomName } from './keys.ts'

const HOUR = 3_600_000

/** Where files are written while they arrive and are checked, whichever driver then keeps them. */
export class IncomingFolder {
  readonly #folder: string
  #sweptAt = -Infinity

  constructor(parent: string) {
    this.#folder = resolve(parent, 'incoming')
  }

  /** Makes the folder, and returns a function that names the next file in it. */
  async prepare(): Promise<() => string> {
    await mkdir(this.#folder, { recursive: true })
    if (performance.now() - this.#sweptAt > HOUR) await this.#sweep()
    return () => join(this.#folder, randomName())
  }

  /** Removes what a killed process left. */
  async #sweep(): Promise<void> {
    this.#sweptAt = performance.now()
    for (const name of await readdir(this.#folder)) {
      const path = join(this.#folder, name)
      const written = (await stat(path).catch(() => undefined))?.mtimeMs ?? Infinity
      if (written < Date.now() - 24 * HOUR) await rm(path, { force: true, recursive: true })
    }
  }
}
