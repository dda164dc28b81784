import {
  clauseOf,
  columnSql,
  isNotNull,
  listedColumns,
  namesIn,
  splitList,
  textOf,
  toClause,
  tokenize,
  unquote,
  withNotNull,
  type Clause,
  type ColumnDefinition,
} from './definitions.ts'
import {
  refuse,
  sameName,
  type Alteration,
  type Editor,
  type ExistingKey,
  type KeyKind,
  type NewColumn,
  type NewKey,
  type Shape,
  type Target,
} from './editor.ts'
import { readReferrers, readTable, rebuild, type SqliteTable } from './sqlite-table.ts'

const KINDS: Record<string, KeyKind | undefined> = {
  primary: 'primary',
  unique: 'unique',
  foreign: 'foreign',
  references: 'foreign',
  check: 'check',
}
const CONSTANT = /^default\s+('(?:[^']|'')*'|[-+]?[\d.]+|null|true|false)$/i

/** Alters a table one change at a time, in the caller's transaction. */
export class SqliteEditor implements Editor {
  readonly #target: Target

  constructor(target: Target) {
    this.#target = target
  }

  async shape(): Promise<Shape> {
    const table = await readTable(this.#target)
    const constraints = [
      ...table.columns.flatMap((column) =>
        column.clauses.map((clause) => this.#constraint(table, clause, column)),
      ),
      ...table.constraints.map((clause) => this.#constraint(table, clause)),
    ]
    return {
      columns: table.columns.map((column) => ({
        name: column.name,
        type: column.type,
        notNull: isNotNull(column),
      })),
      keys: [...(await this.#indexes()), ...constraints.filter((key) => key !== undefined)],
      referrers: await readReferrers(this.#target),
    }
  }

  async addColumn(column: NewColumn): Promise<unknown> {
    const simple = column.clauses.every(({ kind, text }) =>
      kind === 'default'
        ? CONSTANT.test(text)
        : kind !== 'primary' && kind !== 'unique' && !/\bstored$/i.test(text),
    )
    if (simple) return this.#alter(`add column ${columnSql(column, this.#target.quote)}`)
    const table = await readTable(this.#target)
    return rebuild(this.#target, { ...table, columns: [...table.columns, column] })
  }

  alterColumn(column: NewColumn, { notNull, retype, counts, using }: Alteration): Promise<void> {
    return this.#change(column.name, using ? { [column.name]: using } : {}, (old) => {
      const key = clauseOf(old, 'primary')
      if (column.method.endsWith('increments')) {
        if (key && sameName(old.type, 'integer')) return old
        refuse(this.#target, `${old.name} is not a counter, and cannot become one. Add a new column`)
      }
      // SQLite numbers the rows of any key whose type is `integer`, and of no other.
      const counter = key && counts && sameName(old.type, 'integer')
      const kept = old.clauses
        .filter((clause) => clause.kind !== 'default')
        .map((clause) =>
          clause === key && !counter
            ? { ...clause, text: clause.text.replace(/\s+autoincrement$/i, '') }
            : clause,
        )
      const added = column.clauses.filter(({ kind }) => kind === 'default' || (retype && kind === 'check'))
      const wanted = retype ? column.type : old.type
      const type = counter ? old.type : key && sameName(wanted, 'integer') ? 'int' : wanted
      return withNotNull({ ...old, type, clauses: [...added, ...kept] }, notNull)
    })
  }

  setNotNull(name: string, notNull: boolean): Promise<void> {
    return this.#change(name, {}, (old) => withNotNull(old, notNull))
  }

  renameColumn(from: string, to: string): Promise<unknown> {
    return this.#alter(`rename column ${this.#target.quote(from)} to ${this.#target.quote(to)}`)
  }

  dropColumn(name: string): Promise<unknown> {
    return this.#alter(`drop column ${this.#target.quote(name)}`)
  }

  async addKey({ kind, columns, sql }: NewKey): Promise<unknown> {
    const { run, quote, quoted } = this.#target
    if (sql.startsWith('create ')) return run(sql)
    const table = await readTable(this.#target)
    table.constraints.push(toClause(tokenize(sql, 'sqlite')))
    if (kind === 'primary') {
      // SQLite would allow nulls in the key, or number them.
      const [missing] = await run(
        `select 1 from ${quoted} where ${columns.map((name) => `${quote(name)} is null`).join(' or ')} limit 1`,
      )
      if (missing) refuse(this.#target, `some rows have no ${columns.join(', ')}. Fill them first`)
      table.columns = table.columns.map((old) =>
        columns.some((name) => sameName(name, old.name)) ? withNotNull(old, true) : old,
      )
    }
    if (kind !== 'foreign') return rebuild(this.#target, table)

    return this.#leavingNoOrphans([table.name], () => rebuild(this.#target, table))
  }

  /** SQLite keeps no comments. */
  comment(): void {}

  #constraint(table: SqliteTable, clause: Clause, column?: ColumnDefinition): ExistingKey | undefined {
    const kind = KINDS[clause.kind]
    if (!kind) return undefined
    const body = clause.text.slice(clause.text.indexOf('('))
    const columns =
      kind === 'check'
        ? namesIn(body, 'sqlite')
        : column
          ? [column.name]
          : listedColumns(clause.text, 'sqlite')
    const without = (clauses: Clause[]): Clause[] => clauses.filter((each) => each !== clause)
    const drop = (): Promise<void> =>
      rebuild(this.#target, {
        ...table,
        constraints: without(table.constraints),
        columns: table.columns.map((each) => ({ ...each, clauses: without(each.clauses) })),
      })
    // A column's own unnamed check goes with the column, which needs no copy of the table.
    const own = kind === 'check' && column && !clause.name
    return {
      kind,
      name: clause.name,
      columns: own ? columns.filter((name) => !sameName(name, column.name)) : columns,
      sql: clause.text,
      inColumn: own ? column.name : undefined,
      drop,
    }
  }

  async #indexes(): Promise<ExistingKey[]> {
    const { run, quote, name: table } = this.#target
    const rows = await run<{ name: string; sql: string }>(
      `select name, sql from sqlite_master where type = 'index' and tbl_name = ? collate nocase and sql is not null`,
      [table],
    )
    return rows.map(({ name, sql }) => {
      const { items, after } = splitList(sql, 'sqlite')
      const expressions = items.filter((item) => item.some(({ text }) => /^[^\p{L}_"`[']/u.test(text)))
      return {
        kind: /^create\s+unique/i.test(sql) ? 'unique' : 'index',
        name,
        columns: items
          .filter((item) => !expressions.includes(item))
          .map(([first]) => unquote(first?.text ?? '')),
        reads: [...expressions.map(textOf), after.replace(/^where/i, '')].flatMap((part) =>
          namesIn(part, 'sqlite'),
        ),
        drop: () => run(`drop index ${quote(name)}`),
      }
    })
  }

  async #change(
    name: string,
    converted: Record<string, string>,
    change: (old: ColumnDefinition) => ColumnDefinition,
  ): Promise<void> {
    const table = await readTable(this.#target)
    const columns = table.columns.map((old) => (old.name === name ? change(old) : old))
    const work = (): Promise<void> => rebuild(this.#target, { ...table, columns }, converted)
    if (Object.keys(converted).length === 0) return work()
    const children = (await readReferrers(this.#target)).map((referrer) => referrer.table)
    return this.#leavingNoOrphans([table.name, ...children], work)
  }

  /** Foreign keys are off while a table is copied, so they are checked afterwards. */
  async #leavingNoOrphans(tables: string[], work: () => Promise<void>): Promise<void> {
    const count = async (): Promise<number> => {
      const sql = 'select 1 from json_each(?) t, pragma_foreign_key_check(t.value)'
      return (await this.#target.run(sql, [JSON.stringify(tables)])).length
    }
    const before = await count()
    await work()
    if ((await count()) > before)
      refuse(this.#target, 'some rows would refer to rows that do not exist. Correct them first')
  }

  #alter(change: string): Promise<unknown> {
    return this.#target.run(`alter table ${this.#target.quoted} ${change}`)
  }
}
