import type { TlsOptions } from 'node:tls'
import { AtomicError } from '@atomicjs/errors'
import type { SessionsOptions } from '@atomicjs/session'

export interface WorkerOptions {
  /** For the start-up table and messages. */
  name?: string
  /** Runs this many supervised processes. Without it, the worker runs in the calling process. */
  count?: number
  /** Node's TLS options, at least `key` and `cert`. */
  tls?: TlsOptions
  backlog?: number
  ipv6Only?: boolean
  /** Needs Node 22.12 or later, and a system that has it. */
  reusePort?: boolean
  /** True unless given. */
  noDelay?: boolean
  /** Seconds of silence before a peer is probed (TCP keep-alive, or a WebSocket ping). 60 unless given. */
  keepAlive?: number
  /** The largest packet, WebSocket message or HTTP body, in bytes. 1 MiB unless given. */
  maxPacketSize?: number
  /** Unsent bytes at which a slow reader is dropped. 4 MiB unless given. */
  maxSendBuffer?: number
  /** For each process. 10,000 unless given. */
  maxConnections?: number
  /** Seconds that running callbacks and unsent data get when stopping. 10 unless given. */
  stopTimeout?: number
  /** For `http://`. Sessions are kept in `folder` unless `redis` (a URL) or `store` is given. */
  session?: Partial<SessionsOptions> & { folder?: string; redis?: string }
}

const DEFAULTS = {
  keepAlive: 60,
  maxPacketSize: 1024 * 1024,
  maxSendBuffer: 4 * 1024 * 1024,
  maxConnections: 10_000,
  stopTimeout: 10,
}

export type FullOptions = WorkerOptions & typeof DEFAULTS

export function withDefaults(options: WorkerOptions): FullOptions {
  const full = { ...options, ...DEFAULTS }
  for (const name of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
    full[name] = options[name] ?? DEFAULTS[name]
    if (!Number.isFinite(full[name]) || full[name] <= 0) {
      throw new AtomicError(`The worker option ${name} is ${full[name]}. It must be a number above 0.`)
    }
  }
  if (options.tls && !options.tls.pfx && !options.tls.SNICallback && !(options.tls.key && options.tls.cert)) {
    throw new AtomicError('The worker option tls needs the contents of a key and a cert.')
  }
  if (
    [options.tls?.key, options.tls?.cert].some(
      (pem) => typeof pem === 'string' && !pem.includes('-----BEGIN'),
    )
  ) {
    throw new AtomicError(
      'The worker option tls needs PEM text, not a path. Read the files with readFileSync().',
    )
  }
  return full
}

/** The options that Node's TCP, TLS and HTTP servers share. */
export function serverOptions({ noDelay = true, keepAlive, tls }: FullOptions): TlsOptions {
  return {
    noDelay,
    keepAlive: true,
    keepAliveInitialDelay: keepAlive * 1000,
    handshakeTimeout: 20_000,
    ...tls,
  }
}
