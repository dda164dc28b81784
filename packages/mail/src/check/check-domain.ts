import { asciiDomain } from '../compose/addresses.ts'
import { MailError, quote } from '../mail-error.ts'
import type { CheckOptions } from './inspect.ts'
import type { DomainReport } from './report.ts'

/** Scores a domain's SPF, DKIM and DMARC records from 0 to 100, with advice. */
export async function checkDomain(name: string, options: CheckOptions = {}): Promise<DomainReport> {
  const domain = asciiDomain(name.replace(/\.$/, ''))
  if (!domain || !/\.[a-z][^.]*$/.test(domain)) {
    throw new MailError(`${quote(name)} is not a domain. Give the part after the @, such as example.com.`)
  }
  if (options.selector !== undefined && !/^[\w-]{1,63}(\.[\w-]{1,63}){0,3}$/.test(options.selector)) {
    throw new MailError(
      `${quote(options.selector)} is not a DKIM selector. Give the name in front of ._domainkey.`,
    )
  }
  const { inspect } = await import('./inspect.ts')
  return inspect(domain, options)
}
