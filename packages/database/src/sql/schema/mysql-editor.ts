import { familyOf } from './conversions.ts'
import {
  clauseOf,
  columnSql,
  isNotNull,
  namesIn,
  withNotNull,
  type Clause,
  type ColumnDefinition,
} from './definitions.ts'
import {
  refuse,
  sameColumns,
  sameName,
  type Alteration,
  type Editor,
  type ExistingKey,
  type NewColumn,
  type NewKey,
  type Shape,
  type Target,
} from './editor.ts'
import { rewriteSteps, type Undoable } from './mysql-rewrite.ts'
import {
  isJsonCheck,
  readTable,
  refuseBreakingViews,
  renameIn,
  withChecksApart,
  type MysqlColumn,
  type MysqlKey,
  type MysqlTable,
} from './mysql-table.ts'

/**
 * MySQL commits each statement that changes a table, but runs one statement whole or not at all. So this
 * notes the changes in a description of the table, and `finish` makes them together.
 */
export class MysqlEditor implements Editor {
  readonly #target: Target
  readonly #droppedKeys: MysqlKey[] = []
  readonly #droppedColumns: string[] = []
  readonly #options: string[] = []
  /** The columns whose values are converted, by their stored names, with the expression for each. */
  readonly #rewrites = new Map<string, string>()
  #table!: MysqlTable

  constructor(target: Target) {
    this.#target = target
  }

  async shape(): Promise<Shape> {
    const { columns, keys, referrers } = (this.#table ??= await readTable(this.#target))
    return {
      columns: columns.map(({ definition, stored }) => ({
        name: definition.name,
        type: definition.clauses.some(isJsonCheck) ? 'json' : definition.type,
        notNull: isNotNull(definition),
        pending: stored === undefined,
        stored,
      })),
      keys: [
        ...keys.map((key) => ({ ...key, drop: () => this.#dropKey(key) })),
        ...columns.flatMap(checksIn),
      ],
      referrers,
    }
  }

  async addColumn(column: NewColumn): Promise<void> {
    await this.shape()
    this.#refuseDuplicate(column.name)
    const { definition, checks } = withChecksApart(column)
    definition.clauses.push(...missingCounter(column))
    this.#table.columns.push({ definition, changed: true })
    for (const { name, text } of checks)
      this.addKey({ kind: 'check', name, columns: [column.name], sql: text })
  }

  /** `modify` forgets whatever it is not told again, where the other two keep the collation, the comment and checks. */
  alterColumn(column: NewColumn, { notNull, retype, counts, using }: Alteration): void {
    const entry = this.#find(column.name)
    const old = entry.definition
    const staysText = !retype || (familyOf(column.type) === 'text' && !old.clauses.some(isJsonCheck))
    if (using && entry.stored) this.#rewrites.set(entry.stored, using)
    const keeps = (clause: Clause): boolean => {
      if (clause.kind === 'character' || clause.kind === 'collate')
        return staysText && !clauseOf(column, 'collate')
      if (clause.kind === 'check') return !(retype && isJsonCheck(clause))
      if (clause.kind === 'auto_increment') return counts && !column.method.endsWith('increments')
      return ['generated', 'invisible', 'comment'].includes(clause.kind) && !clauseOf(column, clause.kind)
    }
    const keyed = this.#table.keys.some(({ kind }) => kind === 'primary')
    const clauses = [
      ...old.clauses.filter(keeps),
      ...column.clauses.filter(({ kind }) => kind !== 'primary' || !keyed),
      ...missingCounter(column),
    ]
    entry.definition = { ...old, type: retype ? column.type : old.type, clauses }
    this.setNotNull(old.name, notNull)
  }

  setNotNull(name: string, notNull: boolean): void {
    const entry = this.#find(name)
    const generated = clauseOf(entry.definition, 'generated')
    entry.definition = withNotNull(entry.definition, notNull)
    if (generated && !notNull)
      entry.definition.clauses = entry.definition.clauses.filter(({ kind }) => kind !== 'null')
    entry.changed = true
  }

  renameColumn(from: string, to: string): void {
    if (!sameName(from, to)) this.#refuseDuplicate(to)
    this.#find(from).definition.name = to
    renameIn(this.#table, from, to, this.#target.quote)
  }

  dropColumn(name: string): void {
    const entry = this.#find(name)
    this.#table.columns = this.#table.columns.filter((each) => each !== entry)
    if (entry.stored) this.#droppedColumns.push(entry.stored)
  }

  addKey(key: NewKey): void {
    this.#table.keys.push({ ...key, stored: false })
  }

  comment(sql: string): void {
    this.#options.push(sql.replace(/^alter table .+? (?=comment = )/s, ''))
  }

  async finish(): Promise<void> {
    await this.shape()
    const { run, quote, quoted } = this.#target
    const { columns, keys, referrers } = this.#table
    const renamed = columns.filter(({ stored, definition }) => stored && stored !== definition.name)
    await refuseBreakingViews(this.#target, [
      ...this.#droppedColumns,
      ...renamed.map(({ stored }) => stored as string),
    ])

    this.#stopUnindexedCounter()

    // Dropping a foreign key and renaming its column do not mix with other changes. Both can be undone, so they go first.
    const alter = (change: string): string => `alter table ${quoted} ${change}`
    const foreign = this.#droppedKeys.filter(({ kind }) => kind === 'foreign')
    const first = foreign.map((key): Undoable => [alter(this.#dropSql(key)), alter(`add ${key.sql}`)])
    first.push(...(await this.#rewriteValues()))
    const linked = [...keys.filter(({ kind, stored }) => kind === 'foreign' && stored), ...referrers].flatMap(
      (key) => key.columns,
    )
    const inUse = [...this.#droppedColumns, ...columns.map(({ stored }) => stored)]
    for (const column of renamed) {
      const { name } = column.definition
      if (!linked.includes(name) || inUse.some((other) => sameName(other, name))) continue
      const [from, to] = [quote(column.stored as string), quote(name)]
      first.push([alter(`rename column ${from} to ${to}`), alter(`rename column ${to} to ${from}`)])
      column.stored = name
    }

    const rest = [
      ...this.#droppedKeys.filter((key) => !foreign.includes(key)).map((key) => this.#dropSql(key)),
      ...this.#droppedColumns.map((name) => `drop column ${quote(name)}`),
      ...columns.flatMap((column) => this.#columnChange(column)),
      ...[...keys.filter(({ stored }) => !stored).map(({ sql }) => sql), ...this.#replacementIndexes()].map(
        (sql) => `add ${sql}`,
      ),
      ...this.#options,
    ]
    const undos: string[] = []
    try {
      for (const [statement, undo] of first) {
        await run(statement)
        undos.unshift(undo)
      }
      if (rest.length > 0) await run(alter(rest.join(', ')))
    } catch (error) {
      await this.#target.undo(undos)
      throw error
    }
  }

  async #rewriteValues(): Promise<Undoable[]> {
    if (this.#rewrites.size === 0) return []
    const { run, quote, quoted } = this.#target
    const all = (await readTable(this.#target)).columns.map(({ definition }) => definition)
    const steps: Undoable[] = []
    for (const [index, old] of all.entries()) {
      const using = this.#rewrites.get(old.name)
      if (!using || clauseOf(old, 'generated')) continue
      const [row] = await run(`select 1 from ${quoted} where ${quote(old.name)} is not null limit 1`)
      if (!row) continue
      const spare = `_atomic_copy_${index}`
      steps.push(...rewriteSteps(this.#target, old, using, spare, all))
      this.#droppedColumns.push(spare)
    }
    return steps
  }

  /** MySQL has no counter without an index, so it goes with the primary key, as on SQLite. */
  #stopUnindexedCounter(): void {
    const { columns, keys } = this.#table
    if (!this.#droppedKeys.some(({ kind }) => kind === 'primary')) return
    for (const entry of columns) {
      const { definition } = entry
      const counter = clauseOf(definition, 'auto_increment')
      const indexed = keys.some((key) => key.kind !== 'check' && sameName(key.columns[0], definition.name))
      if (!counter || indexed || clauseOf(definition, 'primary')) continue
      definition.clauses = definition.clauses.filter((clause) => clause !== counter)
      entry.changed = true
    }
  }

  #columnChange({ definition, stored, changed }: MysqlColumn): string[] {
    const { quote } = this.#target
    if (!stored) return [`add column ${columnSql(inOrder(definition), quote)}`]
    if (changed) return [`change column ${quote(stored)} ${columnSql(inOrder(definition), quote)}`]
    return stored === definition.name ? [] : [`rename column ${quote(stored)} to ${quote(definition.name)}`]
  }

  /** MySQL needs an index for each foreign key, and may have been using one that is dropped. */
  #replacementIndexes(): string[] {
    const { quote } = this.#target
    const indexes = this.#table.keys.filter(({ kind }) => kind !== 'foreign' && kind !== 'check')
    return this.#table.keys
      .filter(({ kind, stored }) => kind === 'foreign' && stored)
      .filter(
        ({ columns }) =>
          !indexes.some((index) => sameColumns(index.columns.slice(0, columns.length), columns)),
      )
      .map(({ name, columns }) => `index ${quote(name as string)} (${columns.map(quote).join(', ')})`)
  }

  #dropKey(key: MysqlKey): void {
    this.#table.keys = this.#table.keys.filter((each) => each !== key)
    if (key.stored) this.#droppedKeys.push(key)
  }

  #dropSql({ kind, name = '' }: MysqlKey): string {
    if (kind === 'primary') return 'drop primary key'
    return `drop ${kind === 'foreign' ? 'foreign key' : kind === 'check' ? 'constraint' : 'index'} ${this.#target.quote(name)}`
  }

  #find(name: string): MysqlColumn {
    return this.#table.columns.find(({ definition }) => sameName(definition.name, name)) as MysqlColumn
  }

  #refuseDuplicate(name: string): void {
    if (this.#find(name)) refuse(this.#target, `it has a column ${name} already. Check the name`)
  }
}

/** Knex leaves `auto_increment` out when a counter is not declared as the primary key. */
function missingCounter(column: NewColumn): Clause[] {
  const missing = column.method.endsWith('increments') && !clauseOf(column, 'auto_increment')
  return missing ? [{ kind: 'auto_increment', text: 'auto_increment' }] : []
}

/** The checks that MariaDB keeps in a column's definition. */
function checksIn(entry: MysqlColumn): ExistingKey[] {
  const { name, clauses } = entry.definition
  return clauses
    .filter((clause) => clause.kind === 'check' && !isJsonCheck(clause))
    .map((check) => ({
      kind: 'check',
      sql: check.text,
      inColumn: name,
      columns: namesIn(check.text, 'mysql').filter((each) => !sameName(each, name)),
      drop() {
        entry.definition.clauses = clauses.filter((clause) => clause !== check)
        entry.changed = true
      },
    }))
}

/** MySQL takes a column's clauses only in a certain order. */
function inOrder(column: ColumnDefinition): ColumnDefinition {
  const rank = ({ kind }: Clause): number =>
    ({ character: -3, collate: -2, generated: -1, check: 1, first: 2, after: 2 })[kind] ?? 0
  return { ...column, clauses: column.clauses.toSorted((a, b) => rank(a) - rank(b)) }
}
