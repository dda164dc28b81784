import { domainToASCII } from 'node:url'
import { MailError, quote } from '../mail-error.ts'
import type { Address } from '../message.ts'
import { oneLine } from './headers.ts'

const MAX_ADDRESS = 254
const MAX_NAME = 256
const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+"
const MAILBOX = new RegExp(`^(${ATOM}(?:\\.${ATOM})*)@([\\p{L}\\p{M}\\p{N}.-]+)$`, 'u')
const DOMAIN = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.[a-z\d]([a-z\d-]{0,61}[a-z\d])?)*$/
const NAMED = /^([^<>@\p{Cc}]*)<([^<>]+)>$/u

/** A domain in lower-case ASCII, or undefined if the text is not one. */
export function asciiDomain(text: string): string | undefined {
  const domain = /^[\p{L}\p{M}\p{N}.-]{1,253}$/u.test(text) ? domainToASCII(text) : ''
  return domain.length <= 253 && DOMAIN.test(domain) ? domain : undefined
}

export function asMailbox(text: unknown): string | undefined {
  if (typeof text !== 'string' || text.length > MAX_ADDRESS) return undefined
  const [, local, host = ''] = MAILBOX.exec(text.trim()) ?? []
  const domain = asciiDomain(host)
  return domain && `${local}@${domain}`
}

export function parseAddress(input: unknown, field: string): Address {
  const given = typeof input === 'string' ? split(input) : (Object(input) as Record<string, unknown>)
  const address = asMailbox(given.address)
  if (!address) {
    throw new MailError(
      `"${field}" needs an address such as ada@example.com, and got ${quote(given.address ?? input)}. ` +
        'Give a name as { name, address }, and several addresses as a list.',
    )
  }
  return { name: oneLine(given.name ?? '', `The name in "${field}"`, MAX_NAME), address }
}

export function parseAddresses(input: unknown, field: string): Address[] {
  return input === undefined ? [] : [input].flat().map((each) => parseAddress(each, field))
}

export function formatAddresses(list: readonly Address[]): string {
  return list.map(({ name, address }) => (name ? `${name} <${address}>` : address)).join(', ')
}

function split(text: string): { name?: string; address: string } {
  const [, name, address = text] = NAMED.exec(text.trim()) ?? []
  return { name: name?.trim().replace(/^"(.*)"$/, '$1'), address }
}
