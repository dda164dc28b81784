import { createServer, type RequestListener, type Server } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { serverOptions, type FullOptions } from '../options.ts'

export function createHttpServer(options: FullOptions, onRequest: RequestListener): Server {
  const settings = { ...serverOptions(options), headersTimeout: 20_000, connectionsCheckingInterval: 5000 }
  return options.tls ? createSecureServer(settings, onRequest) : createServer(settings, onRequest)
}
