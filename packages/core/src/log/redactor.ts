import { types } from 'node:util'

export const MASK = '[REDACTED]'
const MAX_DEPTH = 8
const MAX_ENTRIES = 500
const MAX_TEXT_LENGTH = 16_384
/** Shorter secrets are not masked by value: they would match ordinary words, and so could be guessed from the log. */
const MIN_SECRET_LENGTH = 6

const SECRET_WORD =
  /passw|passphrase|secret|token|credential|authorization|cookie|signature|cardnumber|sessionid/
const SECRET_NAME =
  /^(pass|pwd|key|cvv|cvc|otp|totp|dsn|csrf|recoverycodes?)$|(api|app|private|access|consumer|license|signing|encryption|previous)keys?$/
const SECRET_SUFFIX = /[_-](keys?|pass|pwd)$/i

const URL_PASSWORD = /(:\/\/[^\s:/@]{0,256}:)[^\s/]{1,256}@/g
const SCHEME_CREDENTIAL = /\b(Bearer|Basic) [\w.~+/|=-]{12,}/g
const NAME = /(?<![\w-])([\w-]{1,64})(?:=|\\?["']\s?:\s?|: ?(?=["']))/g
/** A string of JSON inside JSON, a quoted string or a bare word. */
const VALUE = /\\"(?:\\\\(?:\\.|[^\\])|[^\\])*\\"|"(?:\\.|[^"\\])*"|'[^']*'|[^\s&,;"'?\]]+/y

/** Masks secrets: by the name of their key, by their shape in text, and by known value. */
export class Redactor {
  readonly #keys: Set<string>
  #secrets: string[] = []

  /** `keys` are names to mask besides the usual ones. */
  constructor(keys: readonly string[] = []) {
    this.#keys = new Set(keys.map(squash))
  }

  /** Masks these values wherever they turn up. */
  addSecrets(...values: string[]): void {
    const spellings = values
      .filter((v) => v.length >= MIN_SECRET_LENGTH)
      .flatMap((v) => [v, encodeURIComponent(v)])
    this.#secrets = [...new Set([...this.#secrets, ...spellings])].sort((a, b) => b.length - a.length)
  }

  isSecretKey(key: string): boolean {
    const name = squash(key)
    return SECRET_WORD.test(name) || SECRET_NAME.test(name) || SECRET_SUFFIX.test(key) || this.#keys.has(name)
  }

  text(text: string): string {
    const known = this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), text)
    return this.#maskPairs(
      (known.length > MAX_TEXT_LENGTH ? `${known.slice(0, MAX_TEXT_LENGTH)}…` : known)
        .replace(URL_PASSWORD, `$1${MASK}@`)
        .replace(SCHEME_CREDENTIAL, `$1 ${MASK}`),
    )
  }

  /** A masked copy that JSON can hold, cut at 8 levels and 500 entries a level. */
  value(value: unknown): unknown {
    return this.#tryCopy(value, [])
  }

  /** The value of a harmless name is searched too, as it may be a URL or a quoted body. */
  #maskPairs(text: string): string {
    const valueAt = new RegExp(VALUE)
    let masked = ''
    let done = 0
    for (const { 0: opening, 1: key = '', index } of text.matchAll(NAME)) {
      if (index < done || !this.isSecretKey(key)) continue
      const start = (valueAt.lastIndex = index + opening.length)
      const value = valueAt.exec(text)?.[0]
      if (!value || value.startsWith('[REDACTED')) continue
      masked += text.slice(done, start) + MASK
      done = start + value.length
    }
    return masked + text.slice(done)
  }

  /** A getter or `toJSON` that throws must not fail the code that only wanted to log. */
  #tryCopy(value: unknown, parents: object[]): unknown {
    try {
      return this.#copy(value, parents)
    } catch {
      return '[Unreadable]'
    }
  }

  #copy(value: unknown, parents: object[]): unknown {
    if (typeof value === 'string') return this.text(value)
    if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString()
    if (typeof value === 'function') return `[Function ${value.name}]`
    if (typeof value !== 'object' || value === null || types.isDate(value)) return value
    if (ArrayBuffer.isView(value)) return `[${value.byteLength} bytes]`
    if (parents.includes(value)) return '[Circular]'
    // A socket or request refers to much of the process's state, raw headers included, so it is not expanded.
    if (parents.length >= MAX_DEPTH || typeof Reflect.get(value, 'emit') === 'function') return '[Object]'

    const copy = (inner: unknown): unknown => this.#tryCopy(inner, [...parents, value])
    if (Array.isArray(value) || types.isSet(value)) return [...value].slice(0, MAX_ENTRIES).map(copy)
    if (!types.isNativeError(value) && 'toJSON' in value && typeof value.toJSON === 'function') {
      return copy((value.toJSON as () => unknown)())
    }
    const entries = entriesOf(value).slice(0, MAX_ENTRIES)
    return Object.fromEntries(
      entries.map(([key, inner]) => [key, this.#hides(key, inner) ? MASK : copy(inner)]),
    )
  }

  #hides(key: string, value: unknown): boolean {
    return value != null && typeof value !== 'boolean' && this.isSecretKey(key)
  }
}

function squash(key: string): string {
  return key.toLowerCase().replace(/[^a-z0-9]/g, '')
}

function entriesOf(value: object): [string, unknown][] {
  if (types.isMap(value)) return [...value].map(([key, inner]) => [String(key), inner])
  if (!types.isNativeError(value)) return Object.entries(value)
  // Drivers attach queries, bound values and whole requests to their errors, so only these fields are logged.
  const { name, message, code, stack, cause } = value as NodeJS.ErrnoException
  return Object.entries({ name, message, code, stack, cause })
}
