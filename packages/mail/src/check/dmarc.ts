import type { Dns } from './dns.ts'
import { graded, invalid, missing, parseTags, POINTS, type Penalty, type Verdict } from './report.ts'

const POLICIES = ['none', 'quarantine', 'reject']
const MAX_LABELS = 7

const POLICY_FLAWS: Record<string, Penalty> = {
  none: [20, 'The policy in force is none, so forged mail is delivered. Move to quarantine, then reject.'],
  quarantine: [
    5,
    'The policy in force is quarantine. Move to reject once reports show that your mail passes.',
  ],
}

interface Found {
  name: string
  records: string[]
}

export async function checkDmarc(domain: string, dns: Dns): Promise<Verdict> {
  const own = await lookUp(domain, dns)
  const found = own.records.length > 0 ? own : await inherited(domain, dns)
  if (!found) {
    return missing(
      own.name,
      `Publish a TXT record at ${own.name}: "v=DMARC1; p=none; rua=mailto:dmarc@${domain}".`,
    )
  }
  const {
    name,
    records: [record = '', second],
  } = found
  if (second)
    return invalid(name, record, `${name} has several DMARC records, so receivers use none. Keep one.`)
  if (!isDmarc(record)) return invalid(name, record, 'Start the record with "v=DMARC1;", in capitals.')

  const tags = parseTags(record.toLowerCase())
  const wrong = ['p', 'sp', 'np'].find((tag) => !POLICIES.includes(tags.get(tag) ?? 'none'))
  if (wrong) return invalid(name, record, `${wrong} must be none, quarantine or reject.`)
  return graded(name, record, POINTS.dmarc, flawsOf(tags, found !== own))
}

function flawsOf(tags: Map<string, string>, isInherited: boolean): Penalty[] {
  const stated = (isInherited && tags.get('sp')) || (tags.get('p') ?? 'none')
  const testing = tags.get('t') === 'y' && stated !== 'none'
  const policy = testing ? (POLICIES[POLICIES.indexOf(stated) - 1] as string) : stated
  const penalties: Penalty[] = POLICY_FLAWS[policy] ? [POLICY_FLAWS[policy]] : []
  if (testing)
    penalties.push([0, `t=y lowers ${stated} to ${policy}. Remove it when you have finished testing.`])
  if (policy !== 'none' && Number(tags.get('pct') ?? 100) < 100) {
    penalties.push([5, 'pct makes older receivers apply the policy to only part of the mail. Remove it.'])
  }
  if (policy !== 'none' && !isInherited && tags.get('sp') === 'none') {
    penalties.push([5, 'sp=none leaves subdomains open to forgery. Remove it.'])
  }
  if (!tags.get('rua')?.includes('mailto:'))
    penalties.push([5, 'Add rua=mailto:<address> to be sent reports.'])
  for (const tag of ['adkim', 'aspf']) {
    if (!['r', 's'].includes(tags.get(tag) ?? 'r'))
      penalties.push([0, `${tag} must be r or s, and is ignored.`])
  }
  return penalties
}

/** RFC 9989's tree walk: the highest record below any public suffix, unless a lower one says `psd=n`. */
async function inherited(domain: string, dns: Dns): Promise<Found | undefined> {
  let best: Found | undefined
  for (
    let labels = domain.split('.').slice(1).slice(-MAX_LABELS);
    labels.length > 0;
    labels = labels.slice(1)
  ) {
    const { name, records } = await lookUp(labels.join('.'), dns)
    const [record, second] = records.filter(isDmarc)
    if (!record || second) continue
    const psd = parseTags(record).get('psd')
    if (psd !== 'y' || !best) best = { name, records: [record] }
    if (psd === 'y' || psd === 'n') break
  }
  return best
}

/** A mistyped record is kept when there is no good one, so that the advice can name the mistake. */
async function lookUp(domain: string, dns: Dns): Promise<Found> {
  const name = `_dmarc.${domain}`
  const texts = await dns.txt(name)
  const records = texts.filter(isDmarc)
  return {
    name,
    records: records.length > 0 ? records : texts.filter((text) => /v\s*=\s*dmarc/i.test(text)).slice(0, 1),
  }
}

function isDmarc(text: string): boolean {
  return /^[vV]\s*=\s*DMARC1\s*(;|$)/.test(text)
}
