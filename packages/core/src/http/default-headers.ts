import { randomBytes } from 'node:crypto'
import { OutgoingMessage, ServerResponse } from 'node:http'
import type { Response } from 'express'
import { withNonce } from './security-headers.ts'

const DEFAULTS = Symbol('default headers')
const CONTENT = Symbol('content headers')
const STAGE = Symbol('stage of the default headers')
const NONCE = Symbol('CSP nonce')
const POLICIES = ['Content-Security-Policy', 'Content-Security-Policy-Report-Only']
const READERS = ['getHeader', 'getHeaders', 'getHeaderNames', 'getRawHeaderNames', 'hasHeader'] as const
const WRITERS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader'] as const

type Method = (this: object, ...args: unknown[]) => unknown
type Tracked = Response & {
  [DEFAULTS]?: { headers: readonly string[]; stopping: AbortSignal }
  [CONTENT]?: [type: string, length: string]
  /** `stored` on the response with `setHeader`, or `written` straight to the client. Until then, undefined. */
  [STAGE]?: 'stored' | 'written'
  [NONCE]?: string
}

const node = ServerResponse.prototype as unknown as Record<
  (typeof READERS)[number] | (typeof WRITERS)[number] | 'writeHead',
  Method
>

/**
 * Makes every response behave as if the default headers and its request id had been set when it began.
 *
 * Setting a dozen headers one by one costs more than the rest of a small response. So they are set only when code
 * first reads or changes a header, and a response that never does so passes them to `writeHead` as one list.
 */
export function installDefaultHeaders(
  prototype: Tracked,
  defaults: ReadonlyMap<string, [name: string, value: string]>,
  stopping: AbortSignal,
): void {
  prototype[DEFAULTS] = { headers: [...defaults.values()].flat(), stopping }
  const methods = prototype as unknown as Record<string, Method>
  for (const name of [...READERS, ...WRITERS]) {
    const reads = (READERS as readonly string[]).includes(name)
    methods[name] = function (this: object, ...args) {
      const res = this as Tracked
      applyDefaultHeaders(res)
      return node[name].apply(reads && res[STAGE] === 'written' ? replicaOf(res) : res, args)
    }
  }
  Object.defineProperty(prototype, 'cspNonce', { configurable: true, get: cspNonce })
}

/** For each new response. These are its own properties, so that they survive when Express gives it another prototype. */
export function sendDefaultHeadersWith(response: ServerResponse): void {
  const res = response as Tracked
  const defaults = res[DEFAULTS]
  res[DEFAULTS] = defaults
  res[STAGE] = res[CONTENT] = undefined
  res.writeHead = writeHeadWithDefaults as Response['writeHead']
}

function writeHeadWithDefaults(this: Tracked, ...args: unknown[]): unknown {
  const { writeHead } = Object.getPrototypeOf(this) as typeof node
  if (this[DEFAULTS]?.stopping.aborted && !this.headersSent) this.setHeader('Connection', 'close')
  if (args.length > 1 || this[STAGE] || Object.getPrototypeOf(this) !== this.constructor.prototype) {
    applyDefaultHeaders(this)
    return writeHead.apply(this, args.map(withoutPairs))
  }
  writeHead.call(this, args[0], headersOf(this))
  this[STAGE] ??= 'written'
  return this
}

/** Sets the default headers now, except those that the response has already. */
export function applyDefaultHeaders(res: Tracked): void {
  if (res[STAGE]) return
  res[STAGE] = 'stored'
  setAll(res, headersOf(res))
}

/** Removes each security header that still has its default value. */
export function removeSecurityHeaders(res: Tracked): void {
  const headers = res[DEFAULTS]?.headers ?? []
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index] as string
    if (res.getHeader(name) === headers[index + 1]) res.removeHeader(name)
  }
}

/** Whether no code has read or changed a header, and no middleware is waiting to do so in `writeHead`. */
export function hasOnlyDefaultHeaders(res: Tracked): boolean {
  return !res[STAGE] && res.writeHead === writeHeadWithDefaults
}

/** Sends a type and length with the defaults. Only for a response that {@link hasOnlyDefaultHeaders}. */
export function describeContent(res: Tracked, type: string, length: number): void {
  res[CONTENT] = [type, String(length)]
}

function headersOf(res: Tracked): string[] {
  const headers = [...(res[DEFAULTS]?.headers ?? [])]
  const content = res[CONTENT]
  if (res.req.id) headers.push('X-Request-Id', res.req.id)
  if (content) headers.push('Content-Type', content[0], 'Content-Length', content[1])
  return headers
}

function setAll(message: OutgoingMessage, headers: readonly string[]): void {
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index]
    if (!node.hasHeader.call(message, name)) node.setHeader.call(message, name, headers[index + 1])
  }
}

/** Node does not remember the headers that were given to `writeHead`, and request logs ask for them afterwards. */
function replicaOf(res: Tracked): OutgoingMessage {
  const replica = new OutgoingMessage()
  setAll(replica, headersOf(res))
  return replica
}

/** Node takes a list of `[name, value]` pairs only from a response on which no header is set. */
function withoutPairs(argument: unknown): unknown {
  return Array.isArray(argument) && Array.isArray(argument[0]) ? argument.flat() : argument
}

function cspNonce(this: Tracked): string {
  if (this[NONCE]) return this[NONCE]
  const nonce = (this[NONCE] = randomBytes(16).toString('base64'))
  for (const name of this.headersSent ? [] : POLICIES) {
    const policies = this.getHeader(name)
    if (Array.isArray(policies))
      this.setHeader(
        name,
        policies.map((policy) => withNonce(policy, nonce)),
      )
    else if (typeof policies === 'string') this.setHeader(name, withNonce(policies, nonce))
  }
  return nonce
}
