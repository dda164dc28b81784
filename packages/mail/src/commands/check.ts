import type { App, Terminal } from '@atomicjs/core'
import { checkDomain } from '../check/check-domain.ts'
import type { DomainReport } from '../check/report.ts'
import { asciiDomain } from '../compose/addresses.ts'
import { MailError } from '../mail-error.ts'
import { mailSettings } from '../mail-settings.ts'
import { dkimOf, senderOf, signingDomainOf } from '../smtp-options.ts'

interface Options {
  domain?: string
  selector?: string
  dns?: string
  minScore: number
  json: boolean
}

export async function check(app: App, terminal: Terminal, options: Options): Promise<void> {
  const settings = app.settings(mailSettings)
  const domain = options.domain ?? (senderOf(app).address.split('@')[1] as string)
  if (!options.domain && domain === 'localhost') {
    throw new MailError(
      'Name the domain to check, as in "atomic mail/check example.com", or set MAIL_FROM_ADDRESS.',
    )
  }
  const ours = asciiDomain(domain) === signingDomainOf(app)
  const selector = options.selector ?? (ours ? settings.dkim.selector : undefined)
  const report = await checkDomain(domain, {
    selector,
    privateKey: ours && selector === settings.dkim.selector ? dkimOf(app)?.privateKey : undefined,
    dns: options.dns?.split(',') ?? settings.dns,
  })
  if (options.json) terminal.json(report)
  else print(report, terminal)

  if (report.score === null) throw new MailError(`DNS failed, so ${report.domain} has no score. Try again.`)
  if (report.score < options.minScore) {
    throw new MailError(`The score of ${report.score} is under ${options.minScore}. Follow the advice above.`)
  }
}

function print(report: DomainReport, terminal: Terminal): void {
  for (const kind of ['spf', 'dkim', 'dmarc'] as const) {
    const { status, score, outOf, name, record, advice } = report[kind]
    terminal.line(
      `${kind.toUpperCase().padEnd(7)}${`${score ?? '?'}/${outOf}`.padEnd(7)}${status}, at ${name}`,
    )
    if (record) terminal.line(`       ${record.length > 120 ? `${record.slice(0, 120)}…` : record}`)
    for (const line of advice) terminal.line(`       - ${line}`)
    terminal.line()
  }
  if (report.score !== null) terminal.line(`${report.domain} scores ${report.score} of 100.`)
}
