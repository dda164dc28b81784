import { AtomicError } from '@atomicjs/errors'
import { rawProtocol, textProtocol, type Protocol } from '../protocol.ts'
import type { Transport } from './transport.ts'

const framedBy =
  (protocol: Protocol): Transport =>
  async (context) =>
    (await import('./stream.ts')).listenStream(context, protocol)

const BUILT_IN: Readonly<Record<string, Transport>> = {
  tcp: framedBy(rawProtocol),
  udp: async (context) => (await import('./udp.ts')).listenUdp(context),
  unix: framedBy(rawProtocol),
  http: async (context) => (await import('./http.ts')).listenHttp(context),
  websocket: async (context) => (await import('./websocket.ts')).listenWebSocket(context),
  text: framedBy(textProtocol),
}

/** The schemes that a listen address may have. Case does not matter. */
export class Schemes {
  readonly #transports = new Map(Object.entries(BUILT_IN))

  register(name: string, protocol: Protocol): void {
    if (!/^[a-z][\w.+-]*$/i.test(name) || Object.hasOwn(BUILT_IN, name.toLowerCase())) {
      throw new AtomicError(
        `"${name}" cannot name a protocol; use letters and digits, and no built-in scheme.`,
      )
    }
    const missing = (['input', 'decode', 'encode'] as const).filter(
      (step) => typeof protocol?.[step] !== 'function',
    )
    if (missing.length > 0) {
      throw new AtomicError(`The protocol ${name} lacks ${missing.join(', ')}. On a class, make them static.`)
    }
    this.#transports.set(name.toLowerCase(), framedBy(protocol))
  }

  get(scheme: string): Transport {
    const transport = this.#transports.get(scheme.toLowerCase())
    if (transport) return transport
    const known = [...this.#transports.keys()].join(', ')
    throw new AtomicError(
      `The scheme ${scheme}:// is unknown; use one of ${known} (with the tls option if need be), or add it with Worker.registerProtocol().`,
    )
  }
}
