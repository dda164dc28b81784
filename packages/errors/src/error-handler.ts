import type { IncomingMessage, ServerResponse } from 'node:http'
import { isExpected } from './atomic-error.ts'
import { describeFailure, type Failure } from './failure.ts'
import { formatTrace } from './format-trace.ts'
import { inlineErrorPage } from './inline-page.ts'
import { resetResponse, sendBody, sendJson } from './respond.ts'
import { wantsJson } from './wants-json.ts'

/** Where the `ERROR.*` keys of one request or command are kept. A `Hive` or a `Map` will do. */
export interface ErrorHive {
  get(key: string): unknown
  set(key: string, value: unknown): unknown
}

type Context = Record<string, unknown>

/** A failure as it was logged. Its texts are already masked, and `error` and `context` are not. */
export interface RecordedFailure {
  error: unknown
  code: number
  text: string
  trace: string
  dumpId: string | undefined
  context: Context | undefined
}

export interface ErrorHandlerOptions<Req = IncomingMessage, Res = ServerResponse> {
  /** Shows real texts and traces to visitors, and makes dumps. */
  debug?: boolean
  /** Takes the `[ONERROR]` line: 4xx as warnings, the rest as errors. `console` by default. */
  log?: Record<'warn' | 'error', (message: string, context?: Context) => void>
  /** Masks secrets in texts and traces. */
  redact?(text: string): string
  /** Writes the hive to a file. Called in debug only. */
  dump?(hive: ErrorHive): { id: string; path: string } | undefined
  /** Facts about the request to log beside the line. */
  context?(req: Req): Context
  /** Sends the page for a status, or returns false to get the inline one. Later failures go to `fail`. */
  page?(code: number, req: Req, res: Res, fail: (error: unknown) => void): boolean
}

const MAX_RECURSIONS = 2

/** The one place where a failure is recorded and turned into JSON, a page or a line on stderr. */
export class ErrorHandler<
  Req extends IncomingMessage = IncomingMessage,
  Res extends ServerResponse = ServerResponse,
> {
  readonly #options: ErrorHandlerOptions<Req, Res>
  readonly #listeners: ((failure: RecordedFailure) => unknown)[] = []

  constructor(options: ErrorHandlerOptions<Req, Res> = {}) {
    this.#options = options
  }

  /** For a plain Express app: `app.use(new ErrorHandler().middleware)`, after the routes. */
  readonly middleware = (error: unknown, req: Req, res: Res, _next: unknown): void => {
    this.handle(error, req, res)
  }

  /** Tells a listener of every failure that is recorded. What it throws or rejects with is ignored. */
  onRecord(listener: (failure: RecordedFailure) => unknown): void {
    this.#listeners.push(listener)
  }

  /** Answers a request that failed. */
  handle(error: unknown, req: Req, res: Res, hive: ErrorHive = hiveOf(req)): void {
    if (Number(hive.get('ERROR.recursion_counter') ?? 0) > MAX_RECURSIONS) return this.#giveUp(res)
    const fail = (next: unknown): void => this.handle(next, req, res, hive)
    try {
      withDebugCapped(hive, () => {
        const failure = this.#record(error, hive, this.#options.context?.(req))
        if (res.headersSent) return abandon(res)
        resetResponse(res, failure)
        const trace = this.#options.debug ? String(hive.get('ERROR.formatted_trace')) : undefined
        if (wantsJson(req)) return sendJson(res, failure, trace)
        const onItsOwnPage = req.url?.startsWith(`/error/${failure.code}`)
        if (!onItsOwnPage && this.#options.page?.(failure.code, req, res, fail)) return
        const shownTrace = failure.code >= 500 ? trace : undefined
        sendBody(res, 'text/html', inlineErrorPage(failure.code, shownTrace, failure.publicText))
      })
    } catch (next) {
      fail(next)
    }
  }

  /** Records a failure that has nobody to answer, as in a job or a timer. */
  report(error: unknown, context?: Context, hive: ErrorHive = new Map()): void {
    withDebugCapped(hive, () => this.#record(error, hive, context))
  }

  /** Records a command's failure and writes it to stderr. An expected error gets only its message. */
  handleCommand(
    error: unknown,
    stderr: { write(text: string): unknown } = process.stderr,
    hive: ErrorHive = new Map(),
  ): void {
    withDebugCapped(hive, () => {
      const failure = this.#record(error, hive, { command: true })
      const trace = this.#options.debug ? String(hive.get('ERROR.formatted_trace')) : failure.trace
      const text = isExpected(error) ? failure.text : `${logLine(failure, hive)}\n${trace}`
      stderr.write(`${text.trimEnd()}\n`)
    })
  }

  #record(error: unknown, hive: ErrorHive, context: Context | undefined): Failure {
    hive.set('ERROR.recursion_counter', Number(hive.get('ERROR.recursion_counter') ?? 0) + 1)
    const { debug, log = console } = this.#options
    const redact = (text: string): string => this.#options.redact?.(text) ?? text
    const failure = describeFailure(error)
    failure.text = redact(failure.text)
    failure.trace = redact(failure.trace)
    const { code, level, status, text, publicText, trace } = failure

    // Formatting a trace reads source files, which is too costly to do for every 404.
    const formatted = code >= 500 || debug ? redact(formatTrace(code, text, trace)) : text
    const values = { code, level, status, text, trace, public_text: publicText, formatted_trace: formatted }
    for (const [key, value] of Object.entries(values)) hive.set(`ERROR.${key}`, value)
    hive.set('ERROR.public_key', failure.translatable?.key)
    hive.set('ERROR.public_params', failure.translatable?.params)

    const dump = debug ? attempt(() => this.#options.dump?.(hive)) : undefined
    hive.set('ERROR.dump_id', dump?.id)
    hive.set('ERROR.dump_path', dump?.path)

    const line = logLine(failure, hive)
    attempt(() => (code >= 500 ? log.error(line, { ...context, trace }) : log.warn(line, context)))
    for (const listener of this.#listeners) {
      // An unhandled rejection would be recorded, and so call the listener again without end.
      const told = attempt(() => listener({ error, code, text, trace, dumpId: dump?.id, context }))
      Promise.resolve(told).catch(() => undefined)
    }
    return failure
  }

  #giveUp(res: Res): void {
    const message = 'Fatal error: too many error handler recursions'
    attempt(() => (this.#options.log ?? console).error(message))
    if (res.headersSent) return abandon(res)
    try {
      resetResponse(res, describeFailure(message))
      sendBody(res, 'text/plain', message)
    } catch {
      res.destroy()
    }
  }
}

function hiveOf(req: IncomingMessage & { hive?: ErrorHive }): ErrorHive {
  return req.hive ?? new Map()
}

function withDebugCapped(hive: ErrorHive, work: () => unknown): void {
  const level = hive.get('DEBUG')
  const capped = typeof level === 'number' && level >= 3
  if (capped) hive.set('DEBUG', 2)
  try {
    work()
  } finally {
    if (capped) hive.set('DEBUG', level)
  }
}

/** Control characters are replaced so that users' text cannot forge a second line. */
function logLine({ code, level, status, text }: Failure, hive: ErrorHive): string {
  const dump = hive.get('ERROR.dump_id')
  const line = `[ONERROR][${code}][${level}][${status}][${text.replace(/\p{Cc}+/gu, ' ')}]`
  return typeof dump === 'string' ? `${line}[dump_id:${dump}]` : line
}

/** Cutting the connection is the only way left to tell the client that the body is incomplete. */
function abandon(res: ServerResponse): void {
  if (!res.writableEnded) res.destroy()
}

/** A full disk must not keep the visitor from getting an answer. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
