import { checkDkim, type DkimOptions } from './dkim.ts'
import { checkDmarc } from './dmarc.ts'
import { Dns, DnsFailure } from './dns.ts'
import { POINTS, type DomainReport, type Finding, type Verdict } from './report.ts'
import { checkSpf } from './spf.ts'

export interface CheckOptions extends DkimOptions {
  /** Servers such as `192.0.2.53` or `127.0.0.1:5353`. The system's unless given. */
  dns?: readonly string[]
  /** Seconds to wait for an answer before the one retry. 3 unless given. */
  timeout?: number
}

export async function inspect(domain: string, options: CheckOptions): Promise<DomainReport> {
  const dns = new Dns(options.dns ?? [], options.timeout ?? 3)
  const [spf, dkim, dmarc] = await Promise.all([
    finding(POINTS.spf, checkSpf(domain, dns)),
    finding(POINTS.dkim, checkDkim(domain, dns, options)),
    finding(POINTS.dmarc, checkDmarc(domain, dns)),
  ])
  const unknown = spf.score === null || dkim.score === null || dmarc.score === null
  const score = unknown ? null : Number(spf.score) + Number(dkim.score) + Number(dmarc.score)
  return { domain, score, spf, dkim, dmarc }
}

async function finding(outOf: number, check: Promise<Verdict>): Promise<Finding> {
  try {
    return { ...(await check), outOf }
  } catch (error) {
    if (!(error instanceof DnsFailure)) throw error
    const advice = `${error.message}, so the record may well be there. Try again, or ask another server with --dns.`
    return { status: 'unknown', score: null, name: error.host, advice: [advice], outOf }
  }
}
