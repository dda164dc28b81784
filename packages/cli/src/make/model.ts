import { join } from 'node:path'
import { listModules } from '@atomicjs/config'
import type { App } from '@atomicjs/core'
import { isRequired, type Field } from './fields.ts'
import type { Name } from './names.ts'

interface Subject {
  name: Name
  fields: Field[]
  /** Whether each record belongs to a user. */
  owned: boolean
  appFolder: string
}

export function modelFile({ name, fields, owned, appFolder }: Subject): Record<string, string> {
  const declarations = [
    'id: number',
    ...(owned ? ['user_id: number'] : []),
    ...fields.map((field) => `${field.name}: ${field.typeScript}${field.optional ? ' | null' : ''}`),
    'created_at: Date',
    'updated_at: Date',
  ]
  const casts = fields.flatMap((field) => (field.cast ? `${field.name}: '${field.cast}'` : []))
  const rules = fields.flatMap((field) => {
    const all = [...(isRequired(field) ? ['rule.required()'] : []), ...field.rules]
    return all.length > 0 ? `    ${field.name}: [${all.join(', ')}],\n` : []
  })
  const statics = [
    `table = '${name.plural.snake}'`,
    `fillable = [${fields.map((field) => `'${field.name}'`).join(', ')}] as const`,
    ...(casts.length > 0 ? [`casts = { ${casts.join(', ')} }`] : []),
    ...(rules.length > 0 ? [`rules = {\n${rules.join('')}  }`] : []),
  ]
  const blanks = fields
    .filter(({ type }) => type === 'boolean')
    .map(({ name: field }) => `if (this.${field} === null) this.${field} = false`)
  const hook = `

  /** What an empty form field means. */
  beforeValidate(): void {
${blanks.map((line) => `    ${line}`).join('\n')}
  }`
  return {
    [`${appFolder}/models/${name.kebab}.ts`]: `import { Model${rules.length > 0 ? ', rule' : ''} } from '@atomicjs/database'

export class ${name.className} extends Model {
${statics.map((line) => `  static readonly ${line}`).join('\n')}

${declarations.map((line) => `  declare ${line}`).join('\n')}${blanks.length > 0 ? hook : ''}
}
`,
  }
}

export function migrationFile(root: string, { name, fields, owned }: Subject): Record<string, string> {
  const table = name.plural.snake
  const columns = [
    "increments('id')",
    ...(owned
      ? ["integer('user_id').unsigned().notNullable().index().references('users.id').onDelete('CASCADE')"]
      : []),
    ...fields.map(
      (field) =>
        `${field.column}('${field.name}')${field.optional ? '' : '.notNullable()'}${field.type === 'boolean' ? '.defaultTo(false)' : ''}`,
    ),
    'timestamps()',
  ]
  return {
    [migrationPath(root, `create_${table}_table`)]: `import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('${table}', (table) => {
${columns.map((column) => `    table.${column}`).join('\n')}
  })
}

export async function down(db: Knex): Promise<void> {
  await db.schema.dropTable('${table}')
}
`,
  }
}

interface WithDatabase {
  migrator?: { status(): Promise<{ name: string }[]> }
  db?: { schema: { hasTable(name: string): Promise<boolean> } }
}

/** Names the table if the database has it, or another migration is going to make it. */
export async function conflictingTable(app: App, name: Name): Promise<string | undefined> {
  const { migrator, db } = app as WithDatabase
  const migrations = (await migrator?.status().catch(() => [])) ?? []
  const table = name.plural.snake
  const taken =
    migrations.some((each) => each.name.endsWith(`_create_${table}_table`)) ||
    (await db?.schema.hasTable(table).catch(() => false))
  return taken ? `a table named ${table}` : undefined
}

/** The file of that title if there is one, and otherwise one that sorts after all others. */
function migrationPath(root: string, title: string): string {
  const existing = [...listModules(join(root, 'database/migrations')).keys()]
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14))
  const stamp = Math.max(now, ...existing.map((each) => Number(/^\d{14}(?=_)/.exec(each)?.[0] ?? 0) + 1))
  return `database/migrations/${existing.find((each) => each.replace(/^\d+_/, '') === title) ?? `${stamp}_${title}`}.ts`
}
