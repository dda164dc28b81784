import { format } from 'node:util'
import type { Request } from 'express'
import type { Log, Logger } from './log.ts'

type Context = Readonly<Record<string, unknown>>

interface LogMethod {
  (message: string, context?: Context): void
  /** pino's order, which Express middleware uses. */
  (context: object, message?: string, ...values: unknown[]): void
}

/** `req.log`: a {@link Logger} that can also be called as pino's is. */
export interface RequestLogger extends Record<keyof Logger | 'trace' | 'fatal', LogMethod> {
  /** A logger that adds `context` to each of its lines. */
  child(context: Context): RequestLogger
}

export function requestLogger(log: Log, req: Request, bound: Context = {}): RequestLogger {
  const at =
    (level: keyof Logger, pinoLevel: string = level): LogMethod =>
    (...args: unknown[]) => {
      const [message, given] = readArguments(args)
      const context = { ...bound, ...given }
      log[level](message, { requestId: req.id, ...context })
      // pino-http leaves `req.log` alone if there is one, so its output would otherwise lack these lines.
      const pino = (req.res as { log?: Record<string, LogMethod | undefined> } | undefined)?.log
      if (pino && 'levels' in pino)
        pino[pinoLevel]?.(log.redactor.value(context) as object, '%s', log.redactor.text(message))
    }
  return {
    trace: at('debug', 'trace'),
    debug: at('debug'),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    fatal: at('error', 'fatal'),
    child: (context) => requestLogger(log, req, { ...bound, ...context }),
  }
}

function readArguments([first, ...rest]: unknown[]): [message: string, context: object | undefined] {
  if (typeof first === 'object' && first !== null) {
    const fallback = first instanceof Error ? first.message : ''
    return [rest.length > 0 ? format(...rest) : fallback, asContext(first)]
  }
  const [second] = rest
  if (typeof second === 'object' && rest.length === 1) return [String(first), asContext(second ?? {})]
  return [second === undefined ? String(first) : format(first, ...rest), undefined]
}

function asContext(value: object): object {
  return value instanceof Error ? { error: value } : value
}
