import type { NodemailerError } from 'nodemailer'
import { MailError } from '../mail-error.ts'
import type { Rejection } from './transport.ts'

const MAX_REPLY = 500

export function rejectionsOf(result: { rejectedErrors?: NodemailerError[] }): Rejection[] {
  return (result.rejectedErrors ?? []).map(({ recipient = '', responseCode = 0, response = '' }) => ({
    address: recipient,
    permanent: responseCode >= 500,
    response: shorten(response),
  }))
}

export function describeRejections(rejected: readonly Rejection[]): string {
  return rejected.map(({ address, response }) => `${address} (${response})`).join(', ')
}

/** Only a 5xx reply is final. An outage, a timeout or a 4xx reply may pass. */
export function smtpFailure(error: NodemailerError, server: string): MailError {
  const { responseCode } = error
  const rejected = rejectionsOf(error)
  if (rejected.length > 0) {
    const permanent = rejected.every((rejection) => rejection.permanent)
    const message = `The mail server ${server} took no recipient: ${describeRejections(rejected)}.`
    return new MailError(message, { permanent, responseCode, rejected })
  }
  const [what, fix] = explain(error)
  const message = `The mail server ${server} ${what}: ${shorten(error.response ?? error.message)}. ${fix}`
  return new MailError(message.trim(), { permanent: (responseCode ?? 0) >= 500, responseCode })
}

function explain({ code, responseCode, command, message }: NodemailerError): [what: string, fix: string] {
  if (code === 'EAUTH' || responseCode === 530) {
    return ['refused the sign-in', 'Check MAIL_USERNAME and MAIL_PASSWORD.']
  }
  if (/certificate|altnames/i.test(message)) {
    return [
      'has a certificate that cannot be trusted',
      'Check MAIL_HOST, or name its issuer in MAIL_CA_FILE.',
    ]
  }
  if (code === 'ETLS' || /ssl|tls/i.test(message)) {
    return ['could not start TLS', 'Check MAIL_PORT and MAIL_ENCRYPTION.']
  }
  if (responseCode === undefined) return ['did not answer', 'Check MAIL_HOST, MAIL_PORT and MAIL_ENCRYPTION.']
  if (responseCode < 500) return ['cannot take the message now', 'Try again later.']
  return command === 'MAIL FROM' && responseCode !== 552
    ? ['refused the sender', 'Check MAIL_FROM_ADDRESS.']
    : ['refused the message', '']
}

function shorten(reply: string): string {
  return reply
    .slice(0, MAX_REPLY)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/\.$/, '')
}
