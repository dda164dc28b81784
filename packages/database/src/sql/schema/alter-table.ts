import type { Client, SchemaStep } from '../client.ts'
import { replacedCheck } from './checks.ts'
import { conversionOf, familyOf } from './conversions.ts'
import { listOf, readDeclared, readKey, type Compile, type Declared, type TableCallback } from './declared.ts'
import { clauseOf, isNotNull } from './definitions.ts'
import {
  refuse,
  sameColumns,
  sameName,
  type Editor,
  type ExistingColumn,
  type ExistingKey,
  type KeyKind,
  type NewColumn,
  type Shape,
  type Target,
} from './editor.ts'
import { findKey, storedName, usableName } from './key-names.ts'

const DROPPED_KINDS: Record<string, KeyKind> = {
  dropPrimary: 'primary',
  dropUnique: 'unique',
  dropIndex: 'index',
  dropForeign: 'foreign',
}

/** One `alterTable`, by the same rules on every database. The caller makes it all or nothing. */
export class TableAlteration {
  readonly #client: Client
  readonly #target: Target
  readonly #editor: Editor
  readonly #compile: Compile
  /** Keys that went with a column or its alteration, and that a later command may still ask to drop. */
  readonly #goneWithColumns: ExistingKey[] = []

  constructor(client: Client, target: Target, editor: Editor, compile: Compile) {
    this.#client = client
    this.#target = target
    this.#editor = editor
    this.#compile = compile
  }

  /** In knex's order: new columns, altered columns, and then the rest as it was declared. */
  async apply(callback: TableCallback): Promise<void> {
    const { columns, commands, comment } = readDeclared(this.#target, this.#compile, callback)
    // This fails with the database's own error for a missing table.
    await this.#target.run(`select 1 from ${this.#target.quoted} limit 0`)
    // A new counter needs the place of the old primary key.
    const keyed = columns.some(({ column, alter }) => !alter && clauseOf(column, 'primary'))
    const early = keyed ? commands.find(({ method }) => method.startsWith('dropPrimary')) : undefined
    if (early) await this.#command(early, await this.#editor.shape())
    for (const { column, alter } of columns) if (!alter) await this.#add(column)

    // A column that is altered under its new name waits for the rename.
    const waiting = new Map<SchemaStep, () => Promise<void>>()
    for (const { column, alter } of columns) {
      if (!alter) continue
      const isIt = (name: unknown): boolean => sameName(String(name), column.name, this.#target.driver)
      const rename = commands.find(({ method, args }) => method === 'renameColumn' && isIt(args[1]))
      if (rename && !(await this.#editor.shape()).columns.some(({ name }) => isIt(name)))
        waiting.set(rename, () => this.#alter(column, alter))
      else await this.#alter(column, alter)
    }
    for (const command of commands.filter((each) => each !== early)) {
      await this.#command(command, await this.#editor.shape())
      await waiting.get(command)?.()
    }
    if (comment) await this.#editor.comment(comment)
    await this.#editor.finish?.()
  }

  async #add(column: NewColumn): Promise<void> {
    const filled =
      /increments$|serial/i.test(`${column.type} ${column.method}`) ||
      ['default', 'generated', 'auto_increment'].some((kind) => clauseOf(column, kind))
    // MySQL would fill it with zeros or empty text.
    if (isNotNull(column) && !filled && (await this.#hasRow('1 = 1')))
      this.#refuse(
        `it has rows, which would have no value for ${column.name}. Give the column a default, or add it as nullable first`,
      )
    await this.#editor.addColumn(column)
  }

  async #alter(
    declared: NewColumn,
    { alterNullable, alterType }: NonNullable<Declared['columns'][0]['alter']>,
  ): Promise<void> {
    let shape = await this.#editor.shape()
    const old = this.#column(shape, declared.name)
    const quoted = this.#target.quote(old.stored ?? old.name)
    const { misfit, using } = alterType ? conversionOf(this.#target.driver, quoted, old.type, declared) : {}
    if (misfit && !old.pending && (await this.#hasRow(`${quoted} is not null and (${misfit})`))) {
      this.#refuse(
        `${old.name} has values that would not convert from ${old.type} to ${declared.type} without loss. Correct them first, or fill a new column`,
      )
    }

    // The first check of an enum is its list of values.
    const checks = declared.clauses.filter(({ kind }) => kind === 'check')
    if (declared.method === 'enu' && declared.type === 'text') checks.shift()
    const column = {
      ...declared,
      name: old.name,
      clauses: declared.clauses.filter((each) => !checks.includes(each)),
    }
    const notNull = this.#inPrimaryKey(shape, old) || (alterNullable ? isNotNull(declared) : old.notNull)
    const by = { type: alterType, enum: alterType && declared.method === 'enu', checks: checks.length > 0 }
    for (
      let key;
      (key = replacedCheck(this.#target, shape, old.name, by));
      shape = await this.#editor.shape()
    ) {
      this.#goneWithColumns.push(key)
      await key.drop()
    }
    const counts = familyOf(alterType ? column.type : old.type) === 'integer' && !clauseOf(column, 'default')
    await this.#editor.alterColumn(column, { notNull, retype: alterType, counts, using })

    for (const [index, check] of checks.entries()) {
      const name =
        check.name ?? usableName(`${this.#target.name}_${old.name}_${index + 1}`, this.#target.driver, [])
      const wanted = { kind: 'check' as const, columns: [old.name], name }
      await findKey(this.#target, (await this.#editor.shape()).keys, wanted)?.drop()
      await this.#editor.addKey({
        ...wanted,
        sql: check.name ? check.text : `constraint ${this.#target.quote(name)} ${check.text}`,
      })
    }
  }

  async #command(command: SchemaStep, shape: Shape): Promise<unknown> {
    const { method, args } = command
    const key = readKey(
      this.#client,
      this.#target,
      this.#compile,
      command,
      shape.keys.map(({ name }) => name),
    )
    if (key) {
      if (key.kind === 'primary' && shape.keys.some(({ kind }) => kind === 'primary'))
        this.#refuse('it has a primary key already. Call dropPrimary() first')
      return this.#editor.addKey({ ...key, name: key.name && storedName(key.name, this.#target.driver) })
    }
    switch (method) {
      case 'renameColumn':
        return this.#editor.renameColumn(this.#column(shape, String(args[0])).name, String(args[1]))
      case 'setNullable':
      case 'dropNullable': {
        const column = this.#column(shape, String(args[0]))
        if (method === 'setNullable' && this.#inPrimaryKey(shape, column))
          this.#refuse(`${column.name} is in the primary key, which cannot be null. Call dropPrimary() first`)
        return this.#editor.setNotNull(column.name, method === 'dropNullable')
      }
      case 'dropColumn':
        for (const name of listOf(args.flat())) await this.#dropColumn(name)
        return undefined
      case 'dropChecks':
        for (const name of listOf(args.flat())) await this.#dropKey('check', [], name, false)
        return undefined
      default: {
        const kind =
          DROPPED_KINDS[method.replace(/IfExists$/, '')] ??
          this.#refuse(`${method}() is not supported. Use db.raw()`)
        return this.#dropKey(
          kind,
          listOf(args[0]),
          args[1] as string | undefined,
          method.endsWith('IfExists'),
        )
      }
    }
  }

  /** Every index and constraint that involves the column goes with it, as on PostgreSQL. */
  async #dropColumn(given: string): Promise<void> {
    let shape = await this.#editor.shape()
    const { name } = this.#column(shape, given)
    const isIt = (column: string): boolean => sameName(column, name, this.#target.driver)
    const referrer = shape.referrers.find(({ columns }) => columns.some(isIt))
    if (referrer) this.#refuse(`${referrer.table} refers to ${name}. Drop that foreign key first`)
    for (let key; (key = shape.keys.find(({ columns, reads = [] }) => [...columns, ...reads].some(isIt)));) {
      this.#goneWithColumns.push(key)
      await this.#drop(shape, key)
      shape = await this.#editor.shape()
    }
    await this.#editor.dropColumn(name)
  }

  async #dropKey(
    kind: KeyKind,
    columns: string[],
    name: string | undefined,
    optional: boolean,
  ): Promise<void> {
    const shape = await this.#editor.shape()
    const key = findKey(this.#target, shape.keys, { kind, columns, name })
    if (key) return this.#drop(shape, key)
    if (optional || findKey(this.#target, this.#goneWithColumns, { kind, columns, name })) return
    const noun = {
      primary: 'primary key',
      foreign: 'foreign key',
      unique: 'unique index',
      index: 'index',
      check: 'check',
    }[kind]
    this.#refuse(
      `it has no ${noun} ${kind === 'primary' ? 'to drop' : (name ?? `on ${columns.join(', ')}`)}. Check the name`,
    )
  }

  async #drop({ keys, referrers }: Shape, key: ExistingKey): Promise<void> {
    const isUnique = ({ kind }: ExistingKey): boolean => kind === 'primary' || kind === 'unique'
    const spare = keys.some(
      (other) => other !== key && isUnique(other) && sameColumns(other.columns, key.columns),
    )
    const referrer =
      isUnique(key) && !spare && referrers.find(({ columns }) => sameColumns(columns, key.columns))
    if (referrer)
      this.#refuse(`${referrer.table} refers to ${key.columns.join(', ')}. Drop that foreign key first`)
    await key.drop()
  }

  #column({ columns }: Shape, name: string): ExistingColumn {
    const column = columns.find((each) => sameName(each.name, name, this.#target.driver))
    return column ?? this.#refuse(`it has no column ${name}. Check the name`)
  }

  #inPrimaryKey({ keys }: Shape, { name }: ExistingColumn): boolean {
    return keys.some(
      ({ kind, columns }) => kind === 'primary' && columns.some((each) => sameName(each, name)),
    )
  }

  async #hasRow(condition: string): Promise<boolean> {
    return (
      (await this.#target.run(`select 1 from ${this.#target.quoted} where ${condition} limit 1`)).length > 0
    )
  }

  #refuse(reason: string): never {
    return refuse(this.#target, reason)
  }
}
