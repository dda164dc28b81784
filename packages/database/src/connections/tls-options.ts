import { readFileSync } from 'node:fs'
import { isIP } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import { AtomicError } from '@atomicjs/errors'

export interface TlsSettings {
  host: string
  tls: boolean
  tlsCa?: string
  tlsVerify: boolean
  /** False checks who signed the server's certificate, but not which host it names. */
  tlsVerifyName?: boolean
  /** The client's own certificate and key. */
  tlsCert?: string
  tlsKey?: string
  tlsKeyPassword?: string
}

/** Options for `tls.connect`, or undefined for a plain connection. */
export function tlsOptions(settings: TlsSettings): ConnectionOptions | undefined {
  const { host, tls, tlsCa, tlsCert, tlsKey } = settings
  if (!tls && !tlsCa && !tlsCert) return undefined
  // Any public authority will sign a certificate for some name, so the name is only waived for a private one.
  const anyName = settings.tlsVerifyName === false && tlsCa
  return {
    ca: tlsCa && readPem(tlsCa, 'certificate authority', 'the TLS_CA setting, or the URL'),
    cert: tlsCert && readPem(tlsCert, 'client certificate', "the URL's sslcert"),
    key: tlsKey && readPem(tlsKey, 'client key', "the URL's sslkey"),
    passphrase: settings.tlsKeyPassword,
    rejectUnauthorized: settings.tlsVerify,
    ...(anyName && { checkServerIdentity: () => undefined }),
    host,
    servername: isIP(host) ? undefined : host,
  }
}

function readPem(source: string, what: string, setting: string): string {
  try {
    return source.includes('-----BEGIN') ? source : readFileSync(source, 'utf8')
  } catch (cause) {
    throw new AtomicError(`The ${what} ${source} cannot be read. Correct ${setting}.`, { cause })
  }
}
