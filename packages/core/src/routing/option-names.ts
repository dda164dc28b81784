import { AtomicError } from '@atomicjs/errors'
import { editDistance } from '@atomicjs/errors/internal'

/** The route options that core itself reads. */
export const ROUTE_OPTIONS: readonly string[] = [
  'name',
  'middleware',
  'body',
  'query',
  'params',
  'parseBody',
  'bodyLimit',
  'summary',
  'responses',
]

/**
 * Throws for an option that is not known but is nearly a known one, since a mistyped guard would let everyone in.
 * Other unknown options pass: an application may keep its own data on a route.
 */
export function refuseMistypedOptions(
  options: object,
  known: readonly string[],
  where: string,
  otherwise: (name: string) => string = () => '',
): void {
  for (const name of Object.keys(options)) {
    const meant = known.includes(name) ? undefined : known.find((each) => nearlyMatches(name, each))
    if (meant)
      throw new AtomicError(`${where} has the unknown option "${name}"; write "${meant}"${otherwise(name)}.`)
  }
}

function nearlyMatches(typed: string, known: string): boolean {
  const plain = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[-_\s]/g, '')
      .replace(/ies$/, 'y')
  return editDistance(plain(typed), plain(known)) <= (known.length < 8 ? 1 : 2)
}
