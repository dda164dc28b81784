import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { listModules } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'

/** Writes a timestamped migration into a folder and resolves to its path. `source` replaces the template. */
export async function createMigration(folder: string, title: string, source?: string): Promise<string> {
  if (!/^[a-z][\w -]{0,149}$/i.test(title)) {
    throw new AtomicError(
      'A migration is named with up to 150 letters, digits and underscores, such as create_posts_table.',
    )
  }
  const name = title
    .trim()
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[ -]+/g, '_')
    .toLowerCase()
  const existing = [...listModules(folder).keys()]
  const twin = existing.find((each) => each.replace(/^\d+_/, '') === name)
  if (twin) throw new AtomicError(`The migration ${twin} already exists. Edit it, or choose another name.`)

  // Later than every other, so that two made in one second run in the order they were made.
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14))
  const stamp = Math.max(now, ...existing.map((each) => Number(/^\d{14}(?=_)/.exec(each)?.[0] ?? 0) + 1))
  const file = join(folder, `${stamp}_${name}.ts`)
  await mkdir(folder, { recursive: true })
  await writeFile(file, source ?? template(name), { flag: 'wx' })
  return file
}

function template(name: string): string {
  const [up, down] = bodies(name)
  return `import type { Knex } from '@atomicjs/database'

export async function up(db: Knex): Promise<void> {
  ${up}
}

export async function down(db: Knex): Promise<void> {
  ${down}
}
`
}

function bodies(name: string): [up: string, down: string] {
  const created = /^create_(\w+?)(_table)?$/.exec(name)?.[1]
  if (created) {
    return [
      `await db.schema.createTable('${created}', (table) => {
    table.increments('id')
    table.timestamps()
  })`,
      `await db.schema.dropTable('${created}')`,
    ]
  }
  const [, column, table] = /^add_(\w+)_to_(\w+?)(_table)?$/.exec(name) ?? []
  const alter = (call: string): string =>
    `await db.schema.alterTable('${table}', (table) => {\n    table.${call}('${column}')\n  })`
  if (table) return [alter('string'), alter('dropColumn')]
  return ['// Change the schema with db.schema, or the data with db(table).', '// Undo what up() did.']
}
