import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Plugin } from '@atomicjs/core'
import { SessionPlugin } from '@atomicjs/session'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { boot } from './boot.ts'
import { createBlog, postFactory } from './fixtures/blog.ts'

/** Runs a command with nobody there to confirm, and resolves to what it printed. */
async function run(app, name, args = {}, options = {}) {
  const printed: any[] = []
  const print = (value) => void printed.push(value)
  const confirm = async (question, force) => force || Promise.reject(new Error(`Asked: ${question}`))
  await app.commands
    .get(name)
    .run({ app, args, options, terminal: { line: print, warn: print, json: print, table: print, confirm } })
  return printed
}

describeEachDatabase('db commands', ({ fresh }) => {
  async function bootBlog() {
    const env = await fresh()
    await (await boot(env)).db.schema.createTable('foreign', (table) => table.integer('n'))
    const app = await boot({ ...env, DB_PREFIX: 'p_' }, { plugins: [SessionPlugin] })
    await app.migrator.migrate()
    await createBlog(app.db)
    await app.factory(postFactory).createMany(2)
    return app
  }

  test('list tables, users and sessions, and no secrets', async () => {
    const app = await bootBlog()
    await app.db('users').update({ password: 'secret' })
    const session = { payload: 'secret', revision: 1, user_id: 'u1' }
    await app.db('sessions').insert([
      { ...session, id: 'secret', expires_at: Date.now() + 60_000 },
      { ...session, id: 'old', expires_at: 1 },
    ])
    const [tables] = await run(app, 'db/tables')
    expect(tables).toContainEqual({ table: 'posts', rows: 2 })
    expect(tables.map(({ table }) => table)).not.toContain('foreign')
    const lists = [
      await run(app, 'db/users', {}, { limit: 1 }),
      await run(app, 'db/sessions', {}, { limit: 9 }),
    ]
    expect(lists).toMatchObject([[[{ id: 2, name: 'User 2' }]], [[{ user_id: 'u1' }]]])
    expect(JSON.stringify(lists)).not.toContain('secret')
    await expect(run(app, 'db/users', {}, { limit: -1 })).rejects.toThrow('--limit is -1')
  })

  test('truncate asks first, and never empties a table that was not named', async () => {
    const app = await bootBlog()
    const truncate = (tables, force = true) => run(app, 'db/truncate', { tables }, { force })
    await expect(truncate(['users'])).rejects.toThrow('Name posts too')
    await expect(truncate(['foreign'])).rejects.toThrow('no table foreign')
    await expect(truncate(['migrations'])).rejects.toThrow('migrations/rollback')
    await expect(truncate(['posts'], false)).rejects.toThrow('Asked: Delete every row of posts (2)?')
    expect(await truncate(['users', 'posts'])).toEqual(['Emptied users (2), posts (2)'])
    expect([await app.db('users'), await app.db('posts')]).toEqual([[], []])
  })
})

describe('migration commands', () => {
  test('what create writes can be migrated and rolled back', async () => {
    const app = await boot()
    for (const name of ['CreatePostsTable', 'add_slug_to_posts', 'anything else'])
      await run(app, 'migrations/create', { name })
    await expect(run(app, 'migrations/create', { name: 'create_posts_table' })).rejects.toThrow(
      'already exists',
    )
    await expect(run(app, 'migrations/create', { name: '../evil' })).rejects.toThrow(
      'such as create_posts_table',
    )
    expect([await run(app, 'migrations/init'), await run(app, 'migrations/init')].join()).toMatch(
      /Created.*already there/,
    )

    expect(app.commands.get('migrations/migrate').options).toHaveProperty('force')
    expect((await run(app, 'migrations/migrate', {}, { force: true })).join()).toMatch(
      /^Migrated \d{14}_create_posts_table,.*_add_slug_to_posts,.*_anything_else$/,
    )
    expect(Object.keys(await app.db('posts').columnInfo())).toEqual([
      'id',
      'created_at',
      'updated_at',
      'slug',
    ])
    await expect(run(app, 'migrations/rollback', {}, { steps: 1 })).rejects.toThrow(
      /Asked: Roll back \d+_anything_else\?/,
    )
    expect(await run(app, 'migrations/rollback', {}, { force: true })).toHaveLength(3)
    expect((await run(app, 'migrations/status'))[0].map(({ status }) => status)).toEqual([
      'pending',
      'pending',
      'pending',
    ])
    await expect(run(app, 'migrations/resolve', { name: 'x' }, { as: 'applied' })).rejects.toThrow(
      'no migration x',
    )
  })

  test("a published copy runs in place of the plugin's, and is never overwritten", async () => {
    class Shop extends Plugin {
      name = 'ShopPlugin'
    }
    const files = {
      'plugins/ShopPlugin/migrations/1_a.js': `export const up = (db) => db.schema.createTable('orders', (t) => t.increments())`,
    }
    const app = await boot({}, { files, plugins: [Shop] })
    expect(await run(app, 'migrations/publish', { plugin: 'shop' })).toEqual([
      'Created database/migrations/1_a.ts',
    ])
    const copy = join(app.paths.root, 'database/migrations/1_a.ts')
    writeFileSync(copy, readFileSync(copy, 'utf8').replace('orders', 'edited'))
    expect(await run(app, 'migrations/publish')).toEqual(['Nothing to publish.'])
    await expect(run(app, 'migrations/publish', { plugin: 'x' })).rejects.toThrow('No enabled plugin named x')
    await app.migrator.migrate()
    expect([await app.db.schema.hasTable('edited'), readdirSync(join(copy, '..'))]).toEqual([
      true,
      ['1_a.ts'],
    ])
  })
})

describe('seed commands', () => {
  const seed = (body) => `export default async (app, { count = 1, say }) => { ${body} }`
  const files = {
    'database/seeds/users.js': seed(`await app.db('seen').insert({ n: count }); say('made ' + count)`),
    'database/seeds/zoo.js': seed(`if (count === 13) throw new Error('unlucky')`),
  }

  test('run in order, all or nothing', async () => {
    const app = await boot({}, { files })
    await app.db.schema.createTable('seen', (table) => table.integer('n'))
    expect(await run(app, 'seed/run', { names: [] })).toEqual(['made 1', 'Seeded users, zoo'])
    await expect(run(app, 'seed/run', { names: [] }, { count: 13 })).rejects.toThrow(
      'zoo failed, so nothing was seeded: unlucky',
    )
    await expect(run(app, 'seed/run', { names: ['users', 'x'] })).rejects.toThrow('choose from users, zoo')
    await expect(run(app, 'seed/users', {}, { count: 0 })).rejects.toThrow('--count is 0')
    await run(app, 'seed/users', {}, { count: 5 })
    expect(await app.db('seen').pluck('n')).toEqual([1, 5])
  })

  test('ask first in production', async () => {
    await expect(run(await boot({ APP_ENV: 'production' }, { files }), 'seed/users')).rejects.toThrow(
      'Asked: Seed the production',
    )
  })
})
