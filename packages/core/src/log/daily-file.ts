import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Appends to `<channel>-<UTC date>.log`. Each line is one synchronous write, so a crash loses
 * nothing and several processes can share the file.
 */
export class DailyFile {
  readonly #folder: string
  readonly #channel: string
  #open: { day: string; descriptor: number } | undefined
  #failing = false

  constructor(folder: string, channel: string) {
    this.#folder = folder
    this.#channel = channel
  }

  write(line: string): void {
    try {
      writeSync(this.#descriptor(), line)
      this.#failing = false
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (!this.#failing)
        process.stderr.write(`Cannot write to ${this.#folder} (${code}). Logging here instead.\n`)
      this.#failing = true
      process.stderr.write(line)
    }
  }

  canOpen(): boolean {
    try {
      this.#descriptor()
      return true
    } catch {
      return false
    }
  }

  close(): void {
    if (this.#open) closeSync(this.#open.descriptor)
    this.#open = undefined
  }

  #descriptor(): number {
    const day = new Date().toISOString().slice(0, 10)
    if (this.#open?.day === day) return this.#open.descriptor
    this.close()
    mkdirSync(this.#folder, { recursive: true })
    this.#open = { day, descriptor: openSync(join(this.#folder, `${this.#channel}-${day}.log`), 'a', 0o640) }
    return this.#open.descriptor
  }
}
