import { createPublicKey, type KeyObject } from 'node:crypto'
import { DnsFailure, type Dns } from './dns.ts'
import { graded, invalid, missing, parseTags, POINTS, type Penalty, type Verdict } from './report.ts'

/** DNS cannot list a domain's selectors. These are the ones that large providers and common setups use. */
const USUAL_SELECTORS = ['default', 'mail', 'dkim', 'google', 'selector1', 'selector2', 'k1', 's1']

export interface DkimOptions {
  selector?: string
  /** The signing key in PEM, which the published key must belong to. */
  privateKey?: string
}

export async function checkDkim(
  domain: string,
  dns: Dns,
  { selector, privateKey }: DkimOptions,
): Promise<Verdict> {
  const ours = privateKey ? createPublicKey(privateKey) : undefined
  const names = (selector ? [selector] : USUAL_SELECTORS).map((each) => `${each}._domainkey.${domain}`)
  const settled = await Promise.allSettled(names.map(async (name) => judge(name, await dns.txt(name), ours)))
  const found = settled.flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
  const [best] = found.sort((a, b) => Number(b.score) - Number(a.score))
  const failed = settled.find((result) => result.status === 'rejected')
  if (failed && !(best?.score && failed.reason instanceof DnsFailure)) throw failed.reason
  if (best) return best
  if (!selector) {
    return missing(
      `<selector>._domainkey.${domain}`,
      `No key is under the usual selectors (${USUAL_SELECTORS.join(', ')}). If you have one, name it with --selector; if not, turn DKIM on at your mail provider.`,
    )
  }
  const value = ours ? `"${recordFor(ours)}"` : 'the key that your mail provider gives you'
  return missing(names[0] as string, `Publish a TXT record at ${names[0]} with ${value}.`)
}

function judge(name: string, texts: string[], ours: KeyObject | undefined): Verdict | undefined {
  // A wildcard TXT record, such as SPF for all subdomains, answers here too.
  const [record, second] = texts.filter(
    (text) => /^v\s*=\s*DKIM|(^|;)\s*[kp]\s*=/i.test(text) && !/^v=DMARC/i.test(text),
  )
  if (!record) return undefined
  const broken = (advice: string): Verdict => invalid(name, record, advice)
  if (second) return broken(`${name} has several keys. Keep one for each selector.`)

  const tags = parseTags(record)
  const type = tags.get('k') ?? 'rsa'
  const list = (tag: string): string[] | undefined => tags.get(tag)?.split(/\s*:\s*/)
  if (tags.has('v') && !/^v\s*=\s*DKIM1\s*;/.test(record)) return broken('Start the record with "v=DKIM1;".')
  if (!tags.has('p')) return broken('The record has no key. Add it as p=<base64>.')
  if (!tags.get('p')) return broken('The key is revoked: p is empty. Publish the current key.')
  if (type !== 'rsa' && type !== 'ed25519') return broken('k must be rsa or ed25519.')
  if (list('h')?.includes('sha256') === false)
    return broken('Receivers refuse SHA-1. Remove h, or set h=sha256.')

  const key = readKey(type, Buffer.from(tags.get('p') as string, 'base64'))
  if (!key) return broken(`p is not an ${type} public key. Copy it again; long values are often cut short.`)
  if (ours && recordFor(ours) !== recordFor(key)) {
    return broken(`The published key does not belong to MAIL_DKIM_PRIVATE_KEY. Publish "${recordFor(ours)}".`)
  }
  const bits = key.asymmetricKeyDetails?.modulusLength ?? Infinity
  if (bits < 1024) return broken(`Receivers refuse a key of ${bits} bits. Replace it with one of 2048.`)

  const penalties: Penalty[] = []
  if (bits < 2048) penalties.push([10, `The key has ${bits} bits. Replace it with one of 2048.`])
  if (list('t')?.includes('y'))
    penalties.push([15, 't=y tells receivers to treat signed mail as unsigned. Remove it.'])
  return graded(name, record, POINTS.dkim, penalties)
}

function readKey(type: 'rsa' | 'ed25519', bytes: Buffer): KeyObject | undefined {
  const forms: Parameters<typeof createPublicKey>[0][] =
    type === 'rsa'
      ? (['spki', 'pkcs1'] as const).map((form) => ({ key: bytes, format: 'der', type: form }))
      : [{ key: { kty: 'OKP', crv: 'Ed25519', x: bytes.toString('base64url') }, format: 'jwk' }]
  for (const form of forms) {
    try {
      const key = createPublicKey(form)
      if (key.asymmetricKeyType === type) return key
    } catch {
      // The key may be in the next of the formats.
    }
  }
  return undefined
}

function recordFor(key: KeyObject): string {
  return `v=DKIM1; k=rsa; p=${key.export({ type: 'spki', format: 'der' }).toString('base64')}`
}
