import { isIP } from 'node:net'
import { z } from '@atomicjs/core'
import { exists, unique } from './database-rules.ts'
import { entropyOf } from './entropy.ts'
import { parseBigInt, parseBoolean, parseDate, parseNumber } from './parse.ts'
import type { Rule, RuleContext } from './types.ts'

const MAX_EMAIL_LENGTH = 254
const MAX_URL_LENGTH = 2048
const MAX_MATCHED_LENGTH = 10_000
// Zod's own refuses an ampersand, and every top-level domain that is not in Latin letters (xn--…).
const EMAIL = /^[\w'+&=-]+(\.[\w'+&=-]+)*@([a-z\d][a-z\d-]*\.)+([a-z]{2,}|xn--[a-z\d-]+)$/i

export const EXPECTED = {
  string: 'Enter text.',
  integer: 'Enter a whole number.',
  number: 'Enter a number.',
  boolean: 'Choose yes or no.',
  date: 'Enter a valid date.',
}

const make = (name: string, message: string, test: Rule['test'], params?: Rule['params']): Rule => ({
  name,
  message,
  test,
  params,
})
const text = (limit: number, test: (value: string) => boolean) => (value: unknown) =>
  typeof value === 'string' && value.length <= limit && test(value)
const isPresent = (value: unknown): boolean =>
  typeof value === 'string' ? value.trim() !== '' : value != null
const numberOf = (value: unknown): number | bigint => parseBigInt(value) ?? parseNumber(value) ?? NaN
const timeOf = (value: unknown): number => parseDate(value)?.getTime() ?? NaN

/** In code points, as the databases count. Counting stops once the text is surely past the bound. */
function lengthOf(value: unknown, bound: number): number {
  return typeof value === 'string' ? Array.from(value.slice(0, 2 * bound + 2)).length : NaN
}

/** The rules that a model's fields can have. Each takes a message of your own as its last argument. */
export const rule = {
  /** Not undefined, null or blank. `0` and `false` are values. */
  required: (message = 'This field is required.'): Rule => ({
    ...make('required', message, isPresent),
    evenIfMissing: true,
  }),

  /** Required while another field has one of these values. */
  requiredIf: (field: string, values: readonly unknown[], message = 'This field is required.'): Rule => ({
    ...make('requiredIf', message, (value, { data }) => isPresent(value) || !values.includes(data[field])),
    evenIfMissing: true,
    watch: [field],
  }),

  string: (message = EXPECTED.string): Rule => make('string', message, (value) => typeof value === 'string'),

  minLength: (min: number, message = 'Use at least {min} characters.'): Rule =>
    make('minLength', message, (value) => lengthOf(value, min) >= min, { min }),

  maxLength: (max: number, message = 'Use at most {max} characters.'): Rule =>
    make('maxLength', message, (value) => lengthOf(value, max) <= max, { max }),

  email: (message = 'Enter a valid e-mail address.'): Rule =>
    make(
      'email',
      message,
      text(MAX_EMAIL_LENGTH, (value) => EMAIL.test(value)),
    ),

  /** Only http and https, so that it is safe to link to. */
  url: (message = 'Enter a web address starting with http:// or https://.'): Rule =>
    make(
      'url',
      message,
      text(MAX_URL_LENGTH, (value) => /^https?:\/\/[^\s/\\]\S*$/i.test(value) && URL.canParse(value)),
    ),

  uuidV4: (message = 'Enter a valid UUID.'): Rule =>
    make(
      'uuidV4',
      message,
      text(36, (value) => z.regexes.uuid4.test(value)),
    ),

  ip: (message = 'Enter a valid IP address.'): Rule =>
    make(
      'ip',
      message,
      text(45, (value) => isIP(value) > 0),
    ),

  slug: (message = 'Use lower-case letters and digits, with single hyphens between them.'): Rule =>
    make(
      'slug',
      message,
      text(255, (value) => /^[a-z\d]+(-[a-z\d]+)*$/.test(value)),
    ),

  regex: (pattern: RegExp, message = 'This is not in the expected format.'): Rule =>
    make(
      'regex',
      message,
      text(MAX_MATCHED_LENGTH, (value) => value.search(pattern) !== -1),
    ),

  enum: (values: readonly (string | number)[], message = 'Choose one of: {values}.'): Rule =>
    make('enum', message, (value) => values.includes(value as string), { values: values.join(', ') }),

  integer: (message = EXPECTED.integer): Rule =>
    make('integer', message, (value) => parseBigInt(value) !== undefined),

  number: (message = EXPECTED.number): Rule =>
    make('number', message, (value) => parseNumber(value) !== undefined),

  min: (min: number, message = 'Enter a number of {min} or more.'): Rule =>
    make('min', message, (value) => numberOf(value) >= min, { min }),

  max: (max: number, message = 'Enter a number of {max} or less.'): Rule =>
    make('max', message, (value) => numberOf(value) <= max, { max }),

  boolean: (message = EXPECTED.boolean): Rule =>
    make('boolean', message, (value) => parseBoolean(value) !== undefined),

  /** A Date, or ISO 8601 text for a day that exists. */
  date: (message = EXPECTED.date): Rule => make('date', message, (value) => parseDate(value) !== undefined),

  /** Later than another field's date, if that has one. */
  after: (field: string, message = 'Enter a later date.'): Rule => ({
    ...make(
      'after',
      message,
      (value, { data }) => timeOf(value) > (parseDate(data[field])?.getTime() ?? -Infinity),
    ),
    watch: [field],
  }),

  /** Hard enough to guess, by an estimate in bits that knows no dictionary. */
  passwordEntropy: (bits = 40, message = 'Choose a longer or less predictable password.'): Rule =>
    make('passwordEntropy', message, (value) => typeof value === 'string' && entropyOf(value) >= bits, {
      bits,
    }),

  /** Any check of your own, which may be async. `watch` names the other fields it reads. */
  callback: <T = unknown>(
    test: (value: T, context: RuleContext) => boolean | Promise<boolean>,
    { message = 'This value is not valid.', watch }: { message?: string; watch?: readonly string[] } = {},
  ): Rule => ({ ...make('callback', message, test as Rule['test']), watch }),

  unique,
  exists,
}
