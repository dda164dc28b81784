// What altering a table needs of each database. alter-table.ts holds the rules that they share.
import { AtomicError } from '@atomicjs/errors'
import type { Driver } from '../client.ts'
import type { ColumnDefinition } from './definitions.ts'

export type KeyKind = 'primary' | 'unique' | 'index' | 'foreign' | 'check'
export type Row = Record<string, unknown>

/** The table that a schema builder's step is about, and the connection to change it on. */
export interface Target {
  driver: Driver
  /** With the prefix, and without the schema. */
  name: string
  schema?: string
  /** What the names of its indexes begin with. It includes a schema that was written before the table's name. */
  stem: string
  /** As it is written in SQL. */
  quoted: string
  quote: (name: string) => string
  run: <R = Row>(sql: string, bindings?: readonly unknown[]) => Promise<R[]>
  /** MySQL only: runs statements that reverse everything so far, which then counts as not having happened. */
  undo: (statements: string[]) => Promise<void>
}

export interface ExistingColumn {
  name: string
  type: string
  notNull: boolean
  /** Whether the rows do not have it yet. MySQL makes all its changes at the end. */
  pending?: boolean
  /** Its name in the database, if a rename is still to be made. */
  stored?: string
}

/** An index or a constraint. */
export interface ExistingKey {
  kind: KeyKind
  name?: string
  /** In order. For a check, those that it reads. */
  columns: string[]
  /** Further columns that it needs, in an expression or a condition. */
  reads?: string[]
  /** For a check: its definition, and the column whose definition it is part of, which `columns` then leaves out. */
  sql?: string
  inColumn?: string
  drop(): unknown
}

export interface Shape {
  columns: ExistingColumn[]
  keys: ExistingKey[]
  /** The foreign keys that point at this table. */
  referrers: { table: string; columns: string[] }[]
}

/** A column as a migration declares it. */
export interface NewColumn extends ColumnDefinition {
  /** The builder's method, in lower case and without aliases: `varchar`, `enu`, `bigincrements`. */
  method: string
  args: unknown[]
  /** PostgreSQL's statements that create its enum type, and that set its comment. */
  before: string[]
  after: string[]
}

export interface NewKey {
  kind: KeyKind
  name?: string
  columns: string[]
  /** What follows `add` in an `alter table`, or else a whole `create index`. */
  sql: string
}

export interface Alteration {
  notNull: boolean
  /** False if the type is to stay as it is. */
  retype: boolean
  /** Whether it goes on counting, if it is a counter. */
  counts: boolean
  /** An expression that converts the values, if the database would not do it rightly by itself. */
  using?: string
}

export interface Editor {
  /** The table with the changes so far. It has no columns if it does not exist. */
  shape(): Promise<Shape>
  addColumn(column: NewColumn): unknown
  alterColumn(column: NewColumn, how: Alteration): unknown
  setNotNull(name: string, notNull: boolean): unknown
  renameColumn(from: string, to: string): unknown
  dropColumn(name: string): unknown
  addKey(key: NewKey): unknown
  /** Takes the statement that sets the table's comment. */
  comment(sql: string): unknown
  finish?(): Promise<void>
}

/** Only PostgreSQL tells names apart by their case. */
export function sameName(a: string | undefined, b: string | undefined, driver?: Driver): boolean {
  return a !== undefined && (driver === 'postgres' ? a === b : a.toLowerCase() === b?.toLowerCase())
}

export function sameColumns(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((name, index) => sameName(name, b[index]))
}

export function refuse({ name }: Target, reason: string): never {
  throw new AtomicError(`The table ${name} was not changed, because ${reason}.`)
}
