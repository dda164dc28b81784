import { once } from 'node:events'
import type { Server } from 'node:http'
import { TestClient } from '@atomicjs/testing'
import express from 'express'
import { serveSkeleton } from '../support/skeleton.ts'

/** What a middleware's README asks of an application, so that one set-up can be given to each kind. */
export interface Site {
  use(...args: any[]): unknown
  route(method: string, path: string, ...handlers: any[]): unknown
  server: Server
  url: string
  client: TestClient
  stop(): Promise<unknown>
}

const stops: (() => unknown)[] = []
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())))

export async function plainExpress(): Promise<Site> {
  const app = express()
  // Express prints the trace of each error in any other environment.
  const server = app.set('env', 'test').listen(0, '127.0.0.1')
  stops.push(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as any).port}`
  return {
    use: (...args) => app.use(...args),
    route: (method, path, ...handlers) => app[method.toLowerCase()](path, ...handlers),
    server,
    url,
    client: new TestClient(url),
    stop: async () => server.close(),
  }
}

async function skeleton(through: 'router' | 'express'): Promise<Site> {
  const { app, url, visitor } = await serveSkeleton({ env: { SHUTDOWN_TIMEOUT: '3600' } })
  stops.push(() => app.shutdown())
  return {
    use: (...args) => (app[through] as any).use(...args),
    route: (method, path, ...handlers) =>
      app.router.route(`${method} ${path}`, handlers.at(-1), handlers.slice(0, -1)),
    server: app.server,
    url,
    client: visitor(),
    stop: () => app.shutdown(),
  }
}

export const SITES: [name: string, open: () => Promise<Site>][] = [
  ['plain Express', plainExpress],
  ['the skeleton, through router.use', () => skeleton('router')],
  ['the skeleton, through app.express.use', () => skeleton('express')],
]
