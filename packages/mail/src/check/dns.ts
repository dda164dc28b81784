import { Resolver } from 'node:dns/promises'
import { MailError, quote } from '../mail-error.ts'

/** DNS gave no answer. An answer that there is no such record is not a failure. */
export class DnsFailure extends Error {
  constructor(
    readonly host: string,
    readonly code: string | undefined,
  ) {
    super(`The DNS lookup of ${host} failed (${code})`)
  }
}

/** Lookups that give an empty list for a missing record, and throw for a failure. */
export class Dns {
  readonly #resolver: Resolver

  constructor(servers: readonly string[], timeout: number) {
    this.#resolver = new Resolver({ timeout: Math.ceil(timeout * 1000), tries: 2 })
    try {
      if (servers.length > 0) this.#resolver.setServers(servers)
    } catch {
      throw new MailError(
        `${quote(servers.join(','))} is not a DNS server. Give an IP address, with a port if it is not 53.`,
      )
    }
  }

  async txt(name: string): Promise<string[]> {
    const records = await answer(name, this.#resolver.resolveTxt(name))
    return records.map((chunks) => chunks.join(''))
  }

  async hasAddress(name: string): Promise<boolean> {
    if ((await answer(name, this.#resolver.resolve4(name))).length > 0) return true
    return (await answer(name, this.#resolver.resolve6(name))).length > 0
  }

  async mx(name: string): Promise<unknown[]> {
    return answer(name, this.#resolver.resolveMx(name))
  }
}

function answer<T>(name: string, query: Promise<T[]>): Promise<T[]> {
  return query.catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'ENODATA' || code === 'ENOTFOUND' || code === 'EBADNAME') return []
    throw new DnsFailure(name, code)
  })
}
