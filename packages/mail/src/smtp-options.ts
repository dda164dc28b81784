import { createPrivateKey } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { appSettings, type App } from '@atomicjs/core'
import { asciiDomain } from './compose/addresses.ts'
import { MailError } from './mail-error.ts'
import { mailSettings } from './mail-settings.ts'
import type { Address } from './message.ts'
import type { SmtpOptions } from './transports/smtp-transport.ts'

export function senderOf(app: App): Address {
  const { from } = app.settings(mailSettings)
  const { name, domain } = app.settings(appSettings)
  const host = domain && new URL(domain).hostname.replace(/^www\./, '')
  const named = host && /[a-z]$/.test(host) && asciiDomain(host)
  return { name: from.name ?? name, address: from.address ?? `no-reply@${named || 'localhost'}` }
}

export function signingDomainOf(app: App): string {
  return (
    asciiDomain(app.settings(mailSettings).dkim.domain ?? senderOf(app).address.split('@')[1] ?? '') ?? ''
  )
}

/** The settings with their files read and checked. */
export function smtpOptionsOf(app: App): SmtpOptions {
  const { caFile, ...settings } = app.settings(mailSettings)
  return { ...settings, ca: caFile && readPem(app, caFile, 'MAIL_CA_FILE'), dkim: dkimOf(app) }
}

/** nodemailer sends unsigned when it cannot use a key, so the key is tried here first. */
export function dkimOf(app: App): SmtpOptions['dkim'] {
  const { selector, privateKey: given } = app.settings(mailSettings).dkim
  if (!given || !selector) return undefined
  const privateKey = given.includes('-----BEGIN')
    ? given.replaceAll('\\n', '\n')
    : readPem(app, given, 'MAIL_DKIM_PRIVATE_KEY')
  if (rsaBits(privateKey) < 1024) {
    throw new MailError(
      'MAIL_DKIM_PRIVATE_KEY is not an unencrypted RSA key of 1024 bits or more. Make one with "openssl genrsa 2048".',
    )
  }
  return { domain: signingDomainOf(app), selector, privateKey }
}

function rsaBits(pem: string): number {
  try {
    const key = createPrivateKey(pem)
    return key.asymmetricKeyType === 'rsa' ? (key.asymmetricKeyDetails?.modulusLength ?? 0) : 0
  } catch {
    return 0
  }
}

function readPem(app: App, path: string, variable: string): string {
  try {
    return readFileSync(resolve(app.paths.root, path), 'utf8')
  } catch (error) {
    // The message leaves the value out, as it may be a private key that lost its first line.
    const { code } = error as NodeJS.ErrnoException
    throw new MailError(`Cannot read the file that ${variable} names (${code}). Give the path of a PEM file.`)
  }
}
