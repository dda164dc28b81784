import { AtomicError } from '@atomicjs/errors'

export const ADDRESS_OPTIONS = {
  port: { type: 'number', about: 'In place of PORT. 0 picks a free one.' },
  host: { type: 'string', about: 'In place of HOST. 0.0.0.0 lets other machines connect.' },
} as const

/** Through the environment, so that settings, links and child processes all agree with the options. */
export function applyAddress({ port, host }: { port?: number; host?: string }): void {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65_535)) {
    throw new AtomicError(`--port is ${port}. It must be a whole number from 0 to 65535.`)
  }
  if (port !== undefined) process.env.PORT = String(port)
  if (host) process.env.HOST = host
}
