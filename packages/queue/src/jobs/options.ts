import { AtomicError } from '@atomicjs/errors'

/** How a job runs. Durations are seconds. */
export interface JobOptions {
  queue?: string
  /** From -100 to 100. Higher runs first. */
  priority?: number
  /** How often it is tried in all. */
  attempts?: number
  /** The wait before the first retry, doubled for each later one; or each wait in turn. */
  backoff?: number | readonly number[]
  /** The longest that one attempt may take. */
  timeout?: number
  /** An attempt that would start later than this after the job was first due fails it instead. */
  ttl?: number
}

export interface PushOptions extends JobOptions {
  delay?: number
  /** While a job of this name with this key is unfinished, `push` returns its id and adds nothing. */
  key?: string
  /** By default the id of the current request. */
  requestId?: string
}

export const DEFAULTS = {
  attempts: 3,
  backoff: 5,
  timeout: 300,
  maxPayload: 1024 * 1024,
  concurrency: 10,
  lease: 30,
  poll: 1,
  maxCrashes: 4,
  keepCompleted: 86_400,
  keepFailed: 7 * 86_400,
}

export const MAX_PRIORITY = 100
export const MAX_ATTEMPTS = 100
export const MAX_TIMEOUT = 7 * 86_400
export const MAX_WAIT = 3650 * 86_400
const LONGEST_DOUBLED_BACKOFF = 3600

// BullMQ allows no colon in a queue's name, and both are parts of keys.
const NAMES = { job: /^\w[\w.:/-]{0,99}$/, queue: /^\w[\w.-]{0,63}$/ }
const NAMES_IN_WORDS = { job: '100 letters, digits and _ . : / -', queue: '64 letters, digits and _ . -' }

type Rule = [accepts: (value: unknown) => boolean, inWords: string]

const within = (min: number, max: number) => (value: unknown) =>
  typeof value === 'number' && value >= min && value <= max
const whole = (min: number, max: number): Rule => [
  (value) => Number.isInteger(value) && within(min, max)(value),
  `a whole number from ${min} to ${max}`,
]
const text = (max: number): Rule => [
  (value) => typeof value === 'string' && value.length > 0 && value.length <= max,
  `text of 1 to ${max} characters`,
]
const isWait = within(0, MAX_WAIT)
const isWaitList = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.length <= MAX_ATTEMPTS && value.every(isWait)

export const JOB_OPTIONS = new Map<string, Rule>([
  [
    'queue',
    [(value) => typeof value === 'string' && NAMES.queue.test(value), `up to ${NAMES_IN_WORDS.queue}`],
  ],
  ['priority', whole(-MAX_PRIORITY, MAX_PRIORITY)],
  ['attempts', whole(1, MAX_ATTEMPTS)],
  ['backoff', [(value) => isWait(value) || isWaitList(value), 'seconds, or a list of them']],
  ['timeout', [within(0.001, MAX_TIMEOUT), 'seconds, above 0 and up to a week']],
  ['ttl', [within(0.001, MAX_WAIT), 'seconds, above 0 and up to ten years']],
])

export const PUSH_OPTIONS = new Map<string, Rule>([
  ...JOB_OPTIONS,
  ['delay', [isWait, 'seconds, from 0 to ten years']],
  ['key', text(500)],
  ['requestId', text(200)],
])

export function checkOptions(job: string, options: object, rules: ReadonlyMap<string, Rule>): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    const rule = rules.get(name)
    if (!rule) {
      throw new AtomicError(`The job "${job}" has no option ${name}. Use ${[...rules.keys()].join(', ')}.`)
    }
    if (!rule[0](value)) throw new AtomicError(`The ${name} of the job "${job}" must be ${rule[1]}.`)
  }
}

export function isName(kind: keyof typeof NAMES, name: unknown): boolean {
  return typeof name === 'string' && NAMES[kind].test(name)
}

export function checkName(kind: keyof typeof NAMES, name: unknown): void {
  if (isName(kind, name)) return
  const shown = JSON.stringify(String(name).slice(0, 120))
  throw new AtomicError(`${shown} cannot name a ${kind}. Use up to ${NAMES_IN_WORDS[kind]}`)
}

/** Seconds to wait after an attempt has failed. */
export function backoffAfter(attempt: number, backoff: number | readonly number[]): number {
  if (typeof backoff !== 'number') return backoff[Math.min(attempt, backoff.length) - 1] ?? 0
  return Math.min(backoff * 2 ** (attempt - 1), Math.max(backoff, LONGEST_DOUBLED_BACKOFF))
}
