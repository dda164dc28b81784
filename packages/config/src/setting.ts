import { z } from 'zod'
import { coerce } from './coerce.ts'

interface Options<T> {
  /** One sentence for the settings reference. */
  about: string
  /** The variable that sets it. Of several, the first one present wins. */
  env?: string | readonly string[]
  default?: T
  /** Masked in messages, logs and dumps. */
  secret?: boolean
  /** What a valid value looks like, to finish the sentence "It must be …". */
  allowed?: string
}

interface Range {
  min?: number
  max?: number
}

type Value<T, O> = O extends { default: unknown } ? T : T | undefined

/** One typed setting. Make it with {@link setting}. */
export class Setting<T = unknown> {
  readonly about: string
  readonly env: readonly string[]
  readonly default: T | undefined
  readonly secret: boolean
  readonly allowed: string
  /** @internal */
  readonly fromText: (text: string) => unknown
  /** @internal A function, because most settings keep their default and never need a schema. */
  readonly makeSchema: () => z.ZodType

  /** @internal */
  constructor(
    makeSchema: () => z.ZodType,
    fromText: (text: string) => unknown,
    allowed: string,
    options: Options<unknown>,
  ) {
    this.makeSchema = makeSchema
    this.fromText = fromText
    this.about = options.about
    this.env = [options.env ?? []].flat()
    this.default = options.default as T | undefined
    this.secret = options.secret ?? false
    this.allowed = options.allowed ?? allowed
  }
}

const SWITCHES = new Map([
  ...['true', '1', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'off'].map((word) => [word, false] as const),
])

const asText = (text: string): string => text
const asNumber = (text: string): unknown => (/^\s*-?\d+(\.\d+)?\s*$/.test(text) ? Number(text) : text)

function numeric<T>(schema: () => z.ZodNumber, noun: string, options: Options<number> & Range): Setting<T> {
  const { min = 0, max = Number.MAX_SAFE_INTEGER } = options
  const range = options.max === undefined ? `of ${min} or more` : `from ${min} to ${max}`
  return new Setting(() => schema().min(min).max(max), asNumber, `${noun} ${range}`, options)
}

/** Builders for the fields of {@link defineSettings}. A field with no default may be undefined. */
export const setting = {
  string<O extends Options<string> & { pattern?: RegExp }>(options: O): Setting<Value<string, O>> {
    const schema = (): z.ZodType => (options.pattern ? z.string().regex(options.pattern) : z.string())
    return new Setting(schema, asText, options.pattern ? `text matching ${options.pattern}` : 'text', options)
  },

  /** `min` is 0 unless given. */
  integer<O extends Options<number> & Range>(options: O): Setting<Value<number, O>> {
    return numeric(() => z.number().int(), 'a whole number', options)
  },

  /** `min` is 0 unless given. */
  number<O extends Options<number> & Range>(options: O): Setting<Value<number, O>> {
    return numeric(z.number, 'a number', options)
  },

  boolean<O extends Options<boolean>>(options: O): Setting<Value<boolean, O>> {
    const fromText = (text: string): unknown => SWITCHES.get(text.toLowerCase()) ?? text
    return new Setting(z.boolean, fromText, 'true or false', options)
  },

  choice<const V extends string, O extends Options<NoInfer<V>>>(
    values: readonly V[],
    options: O,
  ): Setting<Value<V, O>> {
    return new Setting(() => z.enum(values), asText, `one of ${values.join(', ')}`, options)
  },

  list<O extends Options<readonly string[]>>(options: O): Setting<Value<string[], O>> {
    const fromText = (text: string): string[] => text.split(',').flatMap((item) => item.trim() || [])
    return new Setting(() => z.array(z.string()), fromText, 'a comma-separated list', options)
  },

  url<O extends Options<string> & { schemes?: readonly string[] }>(options: O): Setting<Value<string, O>> {
    const starts = (options.schemes ?? ['http', 'https']).map((scheme) => `${scheme}://`)
    const schema = (): z.ZodType =>
      z.string().refine((url) => URL.canParse(url) && starts.some((s) => url.startsWith(s)))
    return new Setting(schema, asText, `a URL starting with ${starts.join(' or ')}`, options)
  },

  /** Any zod schema. A variable's text is coerced as for `CONFIG_*` before it is checked. */
  custom<S extends z.ZodType, O extends Options<z.output<S>> & { allowed: string }>(
    schema: S,
    options: O,
  ): Setting<Value<z.output<S>, O>> {
    return new Setting(
      () => schema,
      (text) => coerce({ text, quoted: false }),
      options.allowed,
      options,
    )
  },
}
