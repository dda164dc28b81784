import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import type { Express } from 'express'
import { messageClassesOf } from './create-express.ts'

export function createHttpServer(express: Express): Server {
  return createServer(
    {
      ...messageClassesOf(express),
      // Longer than a load balancer's usual 60 s, so that it never reuses a connection we are closing.
      keepAliveTimeout: 65_000,
      headersTimeout: 20_000,
      requestTimeout: 300_000,
      connectionsCheckingInterval: 5000,
    },
    express,
  )
}

export async function listen(server: Server, host: string, port: number): Promise<void> {
  try {
    await once(server.listen({ host, port, backlog: 4096 }), 'listening')
  } catch (cause) {
    throw new AtomicError(explain(cause as NodeJS.ErrnoException, host, port), { cause })
  }
}

/** Stops accepting, lets running requests finish, and cuts what is left after the timeout. */
export async function drain(server: Server, seconds: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve))
  // A response that began before the shutdown leaves its connection open when it ends.
  const sweep = setInterval(() => server.closeIdleConnections(), 50)
  const deadline = setTimeout(() => server.closeAllConnections(), seconds * 1000)
  await closed
  clearInterval(sweep)
  clearTimeout(deadline)
}

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use; stop the program that holds it, or set PORT to another number.`
    case 'EACCES':
      return `This user may not listen on port ${port}; set PORT to 1024 or higher.`
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this machine; set HOST to 127.0.0.1, or to 0.0.0.0 for all of them.`
    default:
      return `Cannot listen on ${host}:${port} (${message}); check HOST and PORT.`
  }
}
