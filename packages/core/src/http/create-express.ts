import { randomUUID } from 'node:crypto'
import { IncomingMessage, ServerResponse, type ServerOptions } from 'node:http'
import { Hive } from '@atomicjs/config'
import { interpolate } from '@atomicjs/errors'
import express, { type Express, type Request, type Response } from 'express'
import type { App } from '../app.ts'
import { appSettings } from '../app-settings.ts'
import { requestLogger } from '../log/request-log.ts'
import { BasePath } from './base-path.ts'
import { corsMiddleware } from './cors.ts'
import { installDefaultHeaders, sendDefaultHeadersWith } from './default-headers.ts'
import { replaceHandler } from './express-internals.ts'
import { freezeMethods } from './freeze-methods.ts'
import { Kernel } from './kernel.ts'
import type { MountedCode } from './mounted-code.ts'
import { installQuickSend } from './quick-send.ts'
import { securityHeaders } from './security-headers.ts'
import { traceNamer } from './trace-name.ts'

/**
 * Express swaps the prototype of each request and response, which slows every later use of them.
 * With these classes, Node makes them with Express's prototypes to begin with.
 */
export function createExpress(): Express {
  const app = express().disable('x-powered-by')
  class AppRequest extends IncomingMessage {}
  class AppResponse extends ServerResponse {
    constructor(...args: ConstructorParameters<typeof ServerResponse>) {
      super(...args)
      sendDefaultHeadersWith(this)
    }
  }
  app.request = Object.setPrototypeOf(AppRequest.prototype, app.request) as Request
  app.response = Object.setPrototypeOf(AppResponse.prototype, app.response) as Response
  installQuickSend(app)
  return app
}

export function messageClassesOf({ request, response }: Express): ServerOptions {
  return {
    IncomingMessage: request.constructor as typeof IncomingMessage,
    ServerResponse: response.constructor as typeof ServerResponse,
  }
}

/** Applies the settings, and puts Atomic's request path in front of Express's own stack. */
export async function configureExpress(app: App, mounted: MountedCode): Promise<void> {
  const settings = app.settings(appSettings)
  app.express.set('env', settings.env).set('etag', settings.etag).set('trust proxy', settings.trustProxy)

  app.base = new BasePath(settings.domain, settings.proxyStripsPath)

  const headers = securityHeaders(settings.securityHeaders, app.url.startsWith('https:'))
  installDefaultHeaders(app.express.response, headers, app.stopping)

  app.extendRequest('id', (req) => (settings.trustProxy && forwardedId(req)) || randomUUID())
  freezeMethods(Hive)
  app.extendRequest('hive', () => app.config.child())
  app.extendRequest('log', (req) => requestLogger(app.log, req))
  // Bound, so that a property written on one request's function is not on the next one's.
  app.extendRequest('t', () => interpolate.bind(undefined))

  if (settings.cors.origins.length > 0) app.router.use(await corsMiddleware(settings.cors))

  const { bodyLimit } = settings
  const context = { express: app.express, mounted, bodyLimit, nameTrace: traceNamer(app.paths.root) }
  replaceHandler(app.express, new Kernel(app, context).handle)
}

function forwardedId({ headers }: Request): string | undefined {
  const id = headers['x-request-id']
  return typeof id === 'string' && /^[\w-]{8,64}$/.test(id) ? id : undefined
}
