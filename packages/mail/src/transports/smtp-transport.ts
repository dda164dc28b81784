import type { NodemailerError, SMTPTransportOptions } from 'nodemailer'
import type { Mail } from '../message.ts'
import { toNodemailer } from './mime.ts'
import { rejectionsOf, smtpFailure } from './smtp-failure.ts'
import type { Delivery, Transport } from './transport.ts'

export interface SmtpOptions {
  host: string
  /** 465 with `encryption: 'tls'`, otherwise 587. */
  port?: number
  username?: string
  password?: string
  /** `auto` is TLS on port 465 and STARTTLS elsewhere, which only a server on this machine may do without. */
  encryption?: 'auto' | 'tls' | 'starttls' | 'none'
  /** PEM certificates to trust in place of the system's. */
  ca?: string
  /** Seconds to wait for the connection and for each reply. */
  timeout?: number
  /** Signs each message. The key is RSA, in PEM. */
  dkim?: { domain: string; selector: string; privateKey: string }
}

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1)$/i

/** Hands mail to an SMTP server, over one connection for each message. */
export class SmtpTransport implements Transport {
  readonly #options: SMTPTransportOptions

  constructor(options: SmtpOptions) {
    this.#options = connectionOptions(options)
  }

  async deliver(mail: Mail, recipients: string[]): Promise<Delivery> {
    const { createTransport } = await import('nodemailer')
    try {
      const sent = await createTransport(this.#options).sendMail(toNodemailer(mail, recipients))
      return { accepted: sent.accepted, rejected: rejectionsOf(sent) }
    } catch (error) {
      throw smtpFailure(error as NodemailerError, `${this.#options.host}:${this.#options.port}`)
    }
  }
}

export function connectionOptions(options: SmtpOptions): SMTPTransportOptions {
  const { host, username, password, ca, dkim, encryption = 'auto', timeout = 30 } = options
  const port = options.port ?? (encryption === 'tls' ? 465 : 587)
  // Local relays and mail catchers have no certificate or a self-signed one, and the traffic stays here.
  const relaxed = encryption === 'auto' && LOOPBACK.test(host)
  const wait = timeout * 1000
  return {
    host,
    port,
    secure: encryption === 'tls' || (encryption === 'auto' && port === 465),
    ignoreTLS: encryption === 'none',
    requireTLS: encryption !== 'none' && !relaxed,
    tls: { ca, rejectUnauthorized: !relaxed },
    auth: username ? { user: username, pass: password } : undefined,
    dkim: dkim && { domainName: dkim.domain, keySelector: dkim.selector, privateKey: dkim.privateKey },
    dnsTimeout: wait,
    connectionTimeout: wait,
    greetingTimeout: wait,
    socketTimeout: wait,
  }
}
