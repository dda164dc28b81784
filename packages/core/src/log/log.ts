import { randomUUID } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Hive } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'
import type { pino, Logger as Pino } from 'pino'
import { DailyFile } from './daily-file.ts'
import { LEVELS, type Level } from './logging-settings.ts'
import { pruneLogs } from './prune.ts'
import { Redactor } from './redactor.ts'

type Context = Readonly<Record<string, unknown>>
type Severity = Exclude<Level, 'silent'>

/** What packages log through. `app.log`, its channels and `console` all fit. */
export type Logger = Record<Severity, (message: string, context?: Context) => void>

export interface LogOptions {
  /** The folder of daily files. Without one, lines go to standard output. */
  folder?: string
  driver?: 'file' | 'stdout' | 'both'
  /** How many days `prune` keeps. */
  days?: number
  /** Repeat warnings and errors on stderr as plain text, for a developer's terminal. */
  echo?: boolean
  level?: Level
  channels?: Readonly<Record<string, { level: Level }>>
  /** Where `dumpHive` writes. Without it no dumps are made. */
  dumps?: string
  redactor?: Redactor
  /** Added to every line, such as the id of the current request. */
  context?(): Context | undefined
}

interface Writer {
  pino: Pino
  file: DailyFile | undefined
}

const DEFAULT_CHANNEL = 'app'

/** Redacted JSON lines, in one daily file for each channel. */
export class Log implements Logger {
  readonly redactor: Redactor
  readonly #options: LogOptions
  readonly #writers = new Map<string, Writer>()

  constructor(options: LogOptions = {}) {
    this.#options = options
    this.redactor = options.redactor ?? new Redactor()
  }

  debug(message: string, context?: Context): void {
    this.#write(DEFAULT_CHANNEL, 'debug', message, context)
  }

  info(message: string, context?: Context): void {
    this.#write(DEFAULT_CHANNEL, 'info', message, context)
  }

  warn(message: string, context?: Context): void {
    this.#write(DEFAULT_CHANNEL, 'warn', message, context)
  }

  error(message: string, context?: Context): void {
    this.#write(DEFAULT_CHANNEL, 'error', message, context)
  }

  /** A logger with files of its own. `fixed` is added to each of its lines. */
  channel(name: string, fixed?: Context): Logger {
    if (!/^[a-z][\w-]{0,39}$/i.test(name)) {
      throw new AtomicError(
        `${JSON.stringify(name)} cannot name a log channel. Use up to 40 letters, digits, - and _.`,
      )
    }
    const at = (level: Severity) => (message: string, context?: Context) =>
      this.#write(name, level, message, { ...fixed, ...context })
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
  }

  /** Writes a redacted copy of a hive to the dumps folder, in debug only. */
  dumpHive(hive: Pick<Hive, 'all'>): { id: string; path: string } | undefined {
    if (!this.#options.dumps) return undefined
    const id = randomUUID()
    const path = join(this.#options.dumps, `${id}.json`)
    const dump = { version: 1, id, time: new Date(), hive: this.redactor.value(hive.all()) }
    mkdirSync(this.#options.dumps, { recursive: true })
    writeFileSync(path, JSON.stringify(dump, null, 2), { mode: 0o640 })
    return { id, path }
  }

  /** Deletes the daily files and dumps that are older than `days`, which is `LOG_DAYS` unless given. */
  async prune(days = this.#options.days ?? 14): Promise<{ files: number; bytes: number }> {
    return this.#options.folder ? pruneLogs(this.#options.folder, days) : { files: 0, bytes: 0 }
  }

  close(): void {
    for (const { file } of this.#writers.values()) file?.close()
  }

  #write(channel: string, level: Severity, message: string, given: Context | undefined): void {
    const threshold = this.#options.channels?.[channel]?.level ?? this.#options.level ?? 'info'
    if (LEVELS.indexOf(level) < LEVELS.indexOf(threshold)) return

    const text = this.redactor.text(String(message))
    const extra = given instanceof Error ? { error: given } : given
    const context = this.redactor.value({ ...this.#options.context?.(), ...extra }) as Context
    const { pino, file } = this.#writer(channel)
    // A failed command prints its own error on stderr, so the log must not repeat it there as JSON.
    const onStderr = context.command === true
    if (onStderr && file?.canOpen() === false) return
    // Nested, so that no key of a user's data can replace the line's level or time.
    pino[level](Object.keys(context).length > 0 ? { context } : {}, '%s', text)

    if (this.#options.echo && !onStderr && (level === 'warn' || level === 'error')) {
      const trace = typeof context.trace === 'string' ? `\n${context.trace}` : ''
      process.stderr.write(`${level}: ${text}${trace}\n`.replace(/[^\P{Cc}\n]/gu, ' '))
    }
  }

  #writer(channel: string): Writer {
    const known = this.#writers.get(channel)
    if (known) return known

    const { folder, driver = 'file' } = this.#options
    const file = folder && driver !== 'stdout' ? new DailyFile(folder, channel) : undefined
    // Loaded on the first line, as many commands never log one.
    const create = createRequire(import.meta.url)('pino') as typeof pino
    const write = (line: string): void => {
      file?.write(line)
      if (!file || driver === 'both') process.stdout.write(line)
    }
    const logger = create(
      {
        level: 'debug',
        base: { channel, pid: process.pid },
        messageKey: 'message',
        timestamp: create.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
      },
      { write },
    )
    const writer = { pino: logger, file }
    this.#writers.set(channel, writer)
    return writer
  }
}
