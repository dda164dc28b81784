import { posix } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import { decode } from '../http/request-path.ts'

const UNUSUAL = /[^a-z0-9/_-]|\/\/|.\/$/

/**
 * Every reading that some router or file server might give a path: decoded, in lower case, with
 * slashes tidied, and with `..` both kept (it can be a parameter) and resolved.
 */
export function spellingsOf(path: string): string[] {
  if (!UNUSUAL.test(path)) return [path]
  const decoded = (decode(path) ?? path).toLowerCase()
  const tidy = decoded.replace(/[\\/]+/g, '/')
  // The untidied form matters where a parameter is empty or is itself a slash: /posts/%2F/edit.
  return [decoded, tidy, posix.normalize(tidy)].map(withoutTrailingSlash)
}

/** `*` and `@name` stand for any text, and `/admin/*` covers `/admin` itself. */
export class PathPattern {
  readonly #parts: string[]
  readonly #base: PathPattern | undefined

  /** With `literal`, only `*` is special: `@name` is that very text. */
  constructor(
    readonly source: string,
    { literal = false } = {},
  ) {
    if (!/^[/*]/.test(source)) {
      throw new AtomicError(`The pattern "${source}" matches nothing; start it with a slash, as in /admin/*.`)
    }
    const text = (decode(source) ?? source).toLowerCase()
    this.#parts = withoutTrailingSlash(literal ? text : text.replace(/(?<=\/)[@:]\w+/g, '*')).split('*')
    this.#base = /.\/\*$/.test(source) ? new PathPattern(source.slice(0, -2), { literal }) : undefined
  }

  /** For a guard, which must hold if any reading of the path matches. */
  matches(spellings: readonly string[]): boolean {
    return spellings.some((path) => this.#covers(path)) || (this.#base?.matches(spellings) ?? false)
  }

  /** For an exemption, where `/hooks/../account` must not pass as being under `/hooks`. */
  matchesEvery(spellings: readonly string[]): boolean {
    return spellings.every((path) => this.matches([path]))
  }

  /** A scan and not a regular expression, which would backtrack on a long path. */
  #covers(path: string): boolean {
    const parts = this.#parts
    const first = parts[0] as string
    if (parts.length === 1) return path === first
    if (!path.startsWith(first)) return false
    let at = first.length
    for (const part of parts.slice(1, -1)) {
      at = path.indexOf(part, at)
      if (at === -1) return false
      at += part.length
    }
    const last = parts.at(-1) as string
    return path.length - last.length >= at && path.endsWith(last)
  }
}

function withoutTrailingSlash(path: string): string {
  return path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path
}
