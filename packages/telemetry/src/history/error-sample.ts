import { createHash } from 'node:crypto'
import { hostname } from 'node:os'
import { pathToFileURL } from 'node:url'
import type { App } from '@atomicjs/core'
import { formatTrace, type RecordedFailure } from '@atomicjs/errors'

/** One occurrence of an error, kept as an example of its cause. */
export interface ErrorSample {
  summary: { name: string; message: string; code: number; origin: string | null }
  detail: { at: number; trace: string; context: unknown; dumpId: string | null; host: string; pid: number }
}

const FRAME = /^\s*at (?:async )?(?:(.*?) \()?(.+?):(\d+):\d+\)?$/
/** What differs between two occurrences of one mistake: ids, numbers, addresses and quoted values. */
const VARYING = /"[^"]*"|[\w.+-]{1,64}@[\w.-]+|[\w-]*\d[\w-]*/g
const FOREIGN = /^node:|(^|[\\/])node_modules[\\/]|^packages[\\/]/
const MAX_CONTEXT_LENGTH = 8192

/** Names the cause of a failure alike in every process: its type, the shape of its message and where it arose. */
export function identify(app: App, failure: RecordedFailure): { id: string; describe(): ErrorSample } {
  const { error, code, text, trace, context, dumpId } = failure
  const { root } = app.paths
  const shorten = (full: string): string =>
    full.replaceAll(`${pathToFileURL(root).href}/`, '').replaceAll(`${root}/`, '')
  const frames = shorten(trace)
    .split('\n')
    .flatMap((line) => {
      const [, callee = '', file, number] = FRAME.exec(line) ?? []
      return file ? { callee, file, number } : []
    })
  // The application's own frame, since every failed query starts in the same driver.
  const own = frames.find(({ file }) => !FOREIGN.test(file))
  const frame = own ?? frames[0]
  const name = nameOf(error)
  // Without the line's number, which any edit above it changes.
  const cause = [name, shorten(text).slice(0, 300).replace(VARYING, '?'), own?.file, own?.callee]

  return {
    id: createHash('sha256').update(JSON.stringify(cause)).digest('hex').slice(0, 16),
    describe: () => ({
      summary: {
        name,
        code,
        message: shorten(text).slice(0, 1000),
        origin: frame ? `${frame.file}:${frame.number}` : null,
      },
      detail: {
        at: Date.now(),
        trace: app.log.redactor.text(shorten(formatTrace(code, '', trace)).trim()),
        context: fitting(app.log.redactor.value({ requestId: app.requestId, ...context }) as object),
        dumpId: dumpId ?? null,
        host: hostname(),
        pid: process.pid,
      },
    }),
  }
}

function fitting(context: object): object {
  let room = MAX_CONTEXT_LENGTH
  const entries = Object.entries(context).map(([key, value]: [string, unknown]) => {
    const { length } = JSON.stringify(value ?? null)
    if (length > room) return [key, '[Too long to keep]']
    room -= length
    return [key, value]
  })
  return Object.fromEntries(entries) as object
}

function nameOf(error: unknown): string {
  const { name, constructor } = Object(error) as { name?: unknown; constructor?: { name?: string } }
  if (typeof name !== 'string') return 'Thrown value'
  return (name === 'Error' ? constructor?.name || name : name).slice(0, 100)
}
