import { randomBytes } from 'node:crypto'
import { ServerResponse } from 'node:http'
import type { Response } from 'express'
import { withNonce } from './security-headers.ts'

const REMOVED = Symbol('removed default headers')
const NONCE = Symbol('CSP nonce')
const REQUEST_ID = 'x-request-id'
const POLICIES = ['content-security-policy', 'content-security-policy-report-only']

type Patched = Response & { [REMOVED]?: string[]; [NONCE]?: string; _header?: string | null }
type Method = (this: Response, ...args: unknown[]) => unknown

/**
 * Gives every response the default headers and its request id, unless a handler set or removed them.
 * Setting a dozen headers costs more than the rest of a small response, so they are appended
 * as one prepared block to the head that Node has just serialized.
 */
export function installDefaultHeaders(
  prototype: Response,
  defaults: ReadonlyMap<string, [name: string, value: string]>,
  draining: () => boolean,
): void {
  const node = ServerResponse.prototype as unknown as Record<
    'writeHead' | 'getHeader' | 'removeHeader',
    Method
  >
  const lines = [...defaults].map(([key, [name, value]]) => ({ key, text: `${name}: ${value}\r\n` }))
  const block = lines.map(({ text }) => text).join('')
  const isDefault = (key: string): boolean => key === REQUEST_ID || defaults.has(key)

  function blockFor(res: Patched, given: unknown): string {
    const id = `X-Request-Id: ${res.req.id}\r\n`
    const taken = res.getHeaderNames()
    if (res[REMOVED]) taken.push(...res[REMOVED])
    if (given) taken.push(...namesIn(given))
    if (!taken.some(isDefault)) return block + id
    const kept = [...lines, { key: REQUEST_ID, text: id }].filter(({ key }) => !taken.includes(key))
    return kept.map(({ text }) => text).join('')
  }

  Object.assign(prototype, {
    writeHead(this: Patched, status: number, reason?: unknown, headers?: unknown) {
      if (draining()) this.shouldKeepAlive = false
      node.writeHead.call(this, status, reason, headers)
      const given = headers ?? (typeof reason === 'object' ? reason : undefined)
      this._header = `${this._header?.slice(0, -2)}${blockFor(this, given)}\r\n`
      return this
    },

    getHeader(this: Patched, name: string) {
      const value = node.getHeader.call(this, name)
      if (value !== undefined) return value
      const key = name.toLowerCase()
      if (this[REMOVED]?.includes(key)) return undefined
      return key === REQUEST_ID ? this.req.id : defaults.get(key)?.[1]
    },

    removeHeader(this: Patched, name: string) {
      node.removeHeader.call(this, name)
      const key = name.toLowerCase()
      if (isDefault(key)) (this[REMOVED] ??= []).push(key)
    },
  })

  Object.defineProperty(prototype, 'cspNonce', {
    configurable: true,
    get(this: Patched) {
      if (this[NONCE]) return this[NONCE]
      const nonce = (this[NONCE] = randomBytes(16).toString('base64'))
      for (const key of this.headersSent ? [] : POLICIES) {
        const policy = this.getHeader(key)
        if (typeof policy === 'string')
          this.setHeader(defaults.get(key)?.[0] ?? key, withNonce(policy, nonce))
      }
      return nonce
    },
  })
}

/** `writeHead` takes an object, a flat list of names and values, or a list of pairs. */
function namesIn(headers: object): string[] {
  const names: unknown[] = Array.isArray(headers)
    ? headers.flatMap((entry: unknown, index) =>
        index % 2 && !Array.isArray(headers[0]) ? [] : [entry].flat()[0],
      )
    : Object.keys(headers)
  return names.map((name) => String(name).toLowerCase())
}
