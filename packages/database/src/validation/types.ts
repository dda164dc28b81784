import type { Knex } from 'knex'

export interface RuleContext {
  field: string
  /** The record or object that is being checked. */
  data: Readonly<Record<string, unknown>>
  db?: Knex
  table?: string
  /** Picks out the record's own row, once it has one. */
  self?: Readonly<Record<string, unknown>>
}

/** One check of a field. Make it with `rule`. */
export interface Rule {
  name: string
  /** In English, with `{name}` placeholders, so that it can serve as a translation key. */
  message: string
  params?: Readonly<Record<string, unknown>>
  /** Whether it also runs on a missing value, which other rules let pass. */
  evenIfMissing?: boolean
  /** Other fields whose change makes an update check this one again. */
  watch?: readonly string[]
  test(value: unknown, context: RuleContext): boolean | Promise<boolean>
}

/** Each field's rules, in the order they are tried. */
export type Rules = Readonly<Record<string, readonly Rule[]>>
