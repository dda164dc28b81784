import type { Dns } from './dns.ts'
import { graded, invalid, missing, POINTS, type Penalty, type Verdict } from './report.ts'
import { parseSpf, SpfError, type Mechanism } from './spf-terms.ts'

const MAX_LOOKUPS = 10
const MAX_EMPTY_LOOKUPS = 2

const ENDINGS: Record<string, Penalty> = {
  '~': [5, '~all only marks other senders as suspect. Change it to -all once every sender is listed.'],
  '?': [20, 'The record says nothing about unlisted senders. End it with -all or ~all.'],
  '+': [POINTS.spf, 'The record lets anyone send as this domain. List your senders, and end it with -all.'],
}

export async function checkSpf(domain: string, dns: Dns): Promise<Verdict> {
  const walk = new SpfWalk(dns)
  let record: string | undefined
  try {
    record = await walk.recordOf(domain)
    if (!record) {
      return missing(domain, `Publish a TXT record at ${domain}: "v=spf1 include:<your mail provider> -all".`)
    }
    const ending = ENDINGS[await walk.follow(domain, record)]
    return graded(domain, record, POINTS.spf, [...(ending ? [ending] : []), ...walk.penalties.values()])
  } catch (error) {
    if (error instanceof SpfError) return invalid(domain, record, error.message)
    throw error
  }
}

/** Evaluates a record as a receiver would for a sender that it does not list, which takes the most lookups. */
class SpfWalk {
  readonly penalties = new Map<string, Penalty>()
  readonly #dns: Dns
  #lookups = 0
  #emptyLookups = 0

  constructor(dns: Dns) {
    this.#dns = dns
  }

  async recordOf(domain: string): Promise<string | undefined> {
    const records = (await this.#dns.txt(domain)).filter((text) => /^v=spf1( |$)/i.test(text))
    if (records.length > 1)
      throw new SpfError(`${domain} has ${records.length} SPF records. Merge them into one.`)
    return records[0]
  }

  /** Resolves to the qualifier that an unlisted sender gets. */
  async follow(domain: string, record: string): Promise<string> {
    const { mechanisms, redirect } = parseSpf(record, domain)
    for (const [index, mechanism] of mechanisms.entries()) {
      if (!(await this.#matchesAnyone(mechanism, domain))) continue
      if (mechanism.kind === 'all' && (redirect || index < mechanisms.length - 1)) {
        this.penalties.set('after', [
          5,
          `Receivers stop at "all" in the record of ${domain}. Make it the last term.`,
        ])
      }
      return mechanism.qualifier
    }
    return redirect ? this.#enter(redirect) : '?'
  }

  async #matchesAnyone({ kind, target }: Mechanism, domain: string): Promise<boolean> {
    if (kind === 'all') return true
    if (kind === 'include') return (await this.#enter(target as string)) === '+'
    if (kind === 'ip4' || kind === 'ip6') return false
    this.#countLookup()
    const name = target ?? domain
    if (kind === 'ptr')
      this.penalties.set('ptr', [5, 'ptr is slow, and some receivers skip it. Use ip4, ip6 or a.'])
    else if (!name.includes('%') && !(await this.#resolves(kind, name))) this.#countEmpty(name)
    return false
  }

  async #resolves(kind: string, name: string): Promise<boolean> {
    if (kind !== 'mx') return this.#dns.hasAddress(name)
    const { length } = await this.#dns.mx(name)
    if (length > MAX_LOOKUPS)
      throw new SpfError(`${name} has over 10 MX records. List its servers with ip4 or ip6.`)
    return length > 0
  }

  async #enter(domain: string): Promise<string> {
    this.#countLookup()
    // A macro's value depends on the sender, so there is nothing to look up.
    if (domain.includes('%')) return '?'
    const record = await this.recordOf(domain)
    if (!record)
      throw new SpfError(`The record points to ${domain}, which has no SPF record. Correct or remove that.`)
    return this.follow(domain, record)
  }

  #countLookup(): void {
    if (++this.#lookups <= MAX_LOOKUPS) return
    throw new SpfError(
      'The record takes over 10 DNS lookups, nested ones included. Remove unused or circular includes, or use ip4 and ip6.',
    )
  }

  #countEmpty(name: string): void {
    if (++this.#emptyLookups <= MAX_EMPTY_LOOKUPS) return
    throw new SpfError(`Over 2 of the record's lookups find nothing, such as ${name}. Remove those terms.`)
  }
}
