import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import type { App } from '@atomicjs/core'

export interface Call {
  method: string
  url: URL
  query: Record<string, string>
  headers: IncomingHttpHeaders
  body: Buffer
  json: any
}

/** A body that is neither text nor bytes is sent as JSON. */
export type Answer = [status: number, body?: unknown, headers?: Record<string, string | number>]
type Handler = (call: Call, res: ServerResponse) => Answer | undefined | Promise<Answer | undefined>

const servers: Server[] = []
const realFetch = globalThis.fetch

// A test that forgets to name its stand-in must fail, not reach the real service.
globalThis.fetch = (url, options) => {
  const { hostname } = new URL(url as string)
  return hostname === '127.0.0.1' ? realFetch(url, options) : Promise.reject(new Error(`Refused ${hostname}`))
}

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections()
})

/** A third party's service on loopback. What is pushed to `next` answers one call each, ahead of `handler`. */
export async function standIn(handler: Handler) {
  const calls: Call[] = []
  const next: (Answer | Handler)[] = []
  const server = createServer(async (req, res) => {
    const url = new URL(req.url as string, `http://${req.headers.host}`)
    const body = await buffer(req)
    const json = req.headers['content-type']?.includes('json') ? JSON.parse(body.toString()) : undefined
    const query = Object.fromEntries(url.searchParams)
    const call = { method: req.method as string, url, query, headers: req.headers, body, json }
    calls.push(call)

    const chosen = next.shift() ?? handler
    const answer = Array.isArray(chosen) ? chosen : await chosen(call, res)
    if (!answer) return
    const [status, content = '', headers] = answer
    const raw = typeof content === 'string' || Buffer.isBuffer(content)
    res.writeHead(status, { 'content-type': raw ? 'text/html' : 'application/json', ...headers })
    res.end(raw ? content : JSON.stringify(content))
  })
  servers.push(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, calls, next }
}

/** For `next`: takes the call and drops the connection. */
export const hangUp: Handler = (_call, res) => void res.destroy()

/** Runs a command in this process, and gives its lines, rows and JSON values in the order printed. */
export async function runCommand(app: App, name: string, args = {}, options = {}) {
  const printed: any[] = []
  const print = (value: unknown) => void printed.push(value)
  const confirm = async (question: string, force?: boolean) => {
    if (!force) throw new Error(`Not confirmed: ${question}`)
  }
  const terminal: any = {
    line: print,
    warn: print,
    json: print,
    table: (rows: object[]) => rows.forEach(print),
    confirm,
  }
  await app.commands.get(name)!.run({ app, args, options, terminal })
  return printed
}

/** What a promise is rejected with. */
export function failureOf(promise: Promise<unknown>): Promise<any> {
  return promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )
}
