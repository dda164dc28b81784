import { AtomicError } from '@atomicjs/errors'

/** What is stored for a job and never changes. Times are milliseconds since 1970. */
export interface Payload {
  v: 1
  data?: unknown
  attempts: number
  backoff: number | readonly number[]
  timeout: number
  ttl?: number
  key?: string
  requestId?: string
  createdAt: number
  dueAt: number
}

const MAX_DEPTH = 64

export function encodePayload(job: string, payload: Payload, maxBytes: number): string {
  const problem = findProblem(payload.data, [])
  if (problem) {
    throw new AtomicError(
      `The data of the job "${job}" cannot be stored: data${problem}. Use plain objects, arrays, text, numbers, booleans and null.`,
    )
  }
  const text = JSON.stringify(payload)
  if (text.length * 3 > maxBytes && Buffer.byteLength(text) > maxBytes) {
    throw new AtomicError(
      `The data of the job "${job}" takes ${Buffer.byteLength(text)} bytes, and the limit is ${maxBytes}. Push an id or a path instead, or raise QUEUE_MAX_PAYLOAD.`,
    )
  }
  return text
}

/** Undefined for what this release cannot read, such as a later release's job. */
export function decodePayload(text: string): Payload | undefined {
  try {
    const payload = JSON.parse(text) as Payload
    return payload.v === 1 ? payload : undefined
  } catch {
    return undefined
  }
}

/** JSON would drop or change these without a word, and the handler would get something else than was pushed. */
function findProblem(value: unknown, parents: object[]): string | undefined {
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : ` is ${value}`
  if (typeof value !== 'object') return ` is a ${typeof value}`
  if (parents.includes(value)) return ' contains itself'
  if (parents.length >= MAX_DEPTH) return ` is nested more than ${MAX_DEPTH} deep`

  const list = Array.isArray(value)
  const prototype: unknown = Object.getPrototypeOf(value)
  if (!list && prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    return ` is an instance of ${value.constructor?.name || 'a class'}`
  }
  parents.push(value)
  for (const [key, item] of list ? value.entries() : Object.entries(value)) {
    const problem = list && item === undefined ? ' is undefined' : findProblem(item, parents)
    if (problem) return (list ? `[${key}]` : `.${String(key).slice(0, 40)}`) + problem
  }
  parents.pop()
  return undefined
}
