import { STATUS_CODES } from 'node:http'
import { inspect, types } from 'node:util'
import { HttpError } from './http-error.ts'
import { ValidationError } from './validation-error.ts'

/** Anything that was thrown, in the terms of the `ERROR.*` hive keys. */
export interface Failure {
  code: number
  level: number
  /** Such as `404 Not Found`. */
  status: string
  text: string
  /** What a visitor may read outside debug. */
  publicText: string
  /** The same, to be translated, where it has placeholders. */
  translatable?: { key: string; params: Readonly<Record<string, unknown>> }
  /** What an API client may read, if the error says more than the name of its status. */
  message: string | undefined
  trace: string
  headers: Readonly<Record<string, string | number>>
  fields?: Readonly<Record<string, string[]>>
}

const MAX_TEXT_LENGTH = 4000
const MAX_CAUSES = 4

/** The status, text and trace of anything that was thrown. Nothing is masked yet. */
export function describeFailure(thrown: unknown): Failure {
  const error = isError(thrown) ? thrown : undefined
  const code = statusOf(error)
  const phrase = phraseOf(code)
  const text = textOf(thrown).slice(0, MAX_TEXT_LENGTH)
  const forVisitors = error instanceof HttpError && code < 500
  // The http-errors package, which Express middleware uses, marks the messages that are meant for clients.
  const exposed =
    forVisitors || (code < 500 && error !== undefined && 'expose' in error && error.expose === true)
  return {
    code,
    level: error && 'level' in error && typeof error.level === 'number' ? error.level : 0,
    status: `${code} ${phrase}`,
    text,
    publicText: forVisitors ? text : phrase,
    message: exposed && text !== phrase ? text : undefined,
    translatable: forVisitors && error.params ? { key: error.template, params: error.params } : undefined,
    trace: error ? traceOf(error, MAX_CAUSES) : '',
    headers: headersOf(error),
    fields: error instanceof ValidationError ? error.fields : undefined,
  }
}

export function phraseOf(code: number): string {
  return STATUS_CODES[code] ?? 'Error'
}

function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value)
}

/** Express middleware marks its errors with `status` or `statusCode`. */
function statusOf(error: (Error & { status?: unknown; statusCode?: unknown }) | undefined): number {
  const status = error?.status ?? error?.statusCode
  return typeof status === 'number' && Number.isInteger(status) && status >= 400 && status < 600
    ? status
    : 500
}

/** `expose` marks Express's own errors. The `headers` of any other may be those of a remote response. */
function headersOf(error: (Error & { headers?: Failure['headers'] }) | undefined): Failure['headers'] {
  return error && (error instanceof HttpError || 'expose' in error) ? (error.headers ?? {}) : {}
}

/** A refused connection is an `AggregateError` with no message of its own. */
function partsOf({ errors }: Error & { errors?: unknown }): string {
  const parts = Array.isArray(errors) ? errors.filter(isError) : []
  return parts.map(({ message }) => message).join('; ')
}

function textOf(thrown: unknown): string {
  // The message of Express's own JSON parser quotes the body, which may hold a password.
  if (isError(thrown) && 'type' in thrown && thrown.type === 'entity.parse.failed')
    return 'The request body is not a valid JSON object or array.'
  if (isError(thrown)) return String(thrown.message || partsOf(thrown) || thrown.name)
  return typeof thrown === 'string' ? thrown : `Thrown value: ${inspect(thrown, { breakLength: Infinity })}`
}

/** Keeps only stack frames. The message may hold users' text that looks like a frame and would get a file excerpted. */
function traceOf(error: Error, causesLeft: number): string {
  const stack = String(error.stack ?? '').replace(error.message, '')
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line))
  if (error.cause === undefined || causesLeft === 0) return frames.join('\n')
  const cause = textOf(error.cause).slice(0, MAX_TEXT_LENGTH).replace(/\s+/g, ' ').replaceAll('[', '(')
  const inner = isError(error.cause) ? traceOf(error.cause, causesLeft - 1) : ''
  return [...frames, `Caused by: ${cause}`, inner].join('\n')
}
