import { Writable } from 'node:stream'
import type { Progress, Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { printable, printableLine } from './printable.ts'
import { formatTable, toJson } from './table.ts'

const CLEAR_LINE = '\r\u001b[2K'
const BAR_WIDTH = 24
const REDRAW_MS = 80

/** The process's own streams. Questions and progress go to standard error, so that output can be piped. */
export class StreamTerminal implements Terminal {
  #progressShown = false

  get interactive(): boolean {
    return Boolean(process.stderr.isTTY && process.stdin.isTTY)
  }

  line(text = ''): void {
    this.#clearProgress()
    process.stdout.write(`${printable(String(text))}\n`)
  }

  warn(text: string): void {
    this.#clearProgress()
    process.stderr.write(`${printable(String(text))}\n`)
  }

  table(rows: readonly object[], empty = 'Nothing to show.'): void {
    this.line(rows.length === 0 ? empty : formatTable(rows).join('\n'))
  }

  json(value: unknown): void {
    this.line(toJson(value, 2))
  }

  async confirm(question: string, force = false): Promise<void> {
    if (force) return
    if (!this.interactive) {
      throw new AtomicError(`${question} Nobody is at a terminal to answer; add --force to go ahead.`)
    }
    if (!/^y(es)?$/i.test((await this.ask(`${question} [y/N]`)).trim())) {
      throw new AtomicError('Cancelled. To go ahead, answer "y" or add --force.')
    }
  }

  async ask(question: string, { secret = false }: { secret?: boolean } = {}): Promise<string> {
    if (!this.interactive) {
      throw new AtomicError(
        `Nobody is at a terminal to answer "${question}". Run this in one, or see --help for an option that gives the answer.`,
      )
    }
    this.#clearProgress()
    const { createInterface } = await import('node:readline')
    const prompt = `${printable(question)} `
    const output = secret ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr
    const reader = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 })
    if (secret) process.stderr.write(prompt)

    const answer = await new Promise<string | undefined>((resolve) => {
      reader.once('close', () => resolve(undefined)).question(prompt, resolve)
    })
    reader.close()
    if (secret || answer === undefined) process.stderr.write('\n')
    if (answer === undefined) throw new AtomicError('Cancelled.')
    return answer
  }

  progress(label: string): Progress {
    let drawnAt = 0
    let knownTotal: number | undefined
    const update = (done: number, total = knownTotal): void => {
      knownTotal = total
      if (!process.stderr.isTTY || (Date.now() - drawnAt < REDRAW_MS && done !== total)) return
      drawnAt = Date.now()
      const text = `${printableLine(label)} ${total ? `${bar(done / total)} ${done}/${total}` : done}`
      process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1))
      this.#progressShown = true
    }
    return { update, finish: () => this.#clearProgress() }
  }

  #clearProgress(): void {
    if (this.#progressShown) process.stderr.write(CLEAR_LINE)
    this.#progressShown = false
  }
}

function bar(share: number): string {
  return `[${'#'.repeat(Math.round(Math.min(1, Math.max(0, share)) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')}]`
}
