import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { prefixTables } from '../src/sql/prefix/prefix-tables.ts'
import { boot, failure } from './boot.ts'

async function bootBlog(env, prefix) {
  const { db } = await boot({ ...env, DB_PREFIX: prefix })
  await db.schema
    .createTable('users', (table) => {
      table.increments('id')
      table.string('name').unique()
      table.integer('posts').defaultTo(0)
    })
    .createTable('posts', (table) => {
      table.increments('id')
      table.integer('user_id').unsigned().index().references('users.id').onDelete('cascade')
      table.string('title')
    })
  await db('users').insert([{ name: `${prefix}ann` }, { name: 'bob' }])
  await db('posts').insert({ user_id: 1, title: 'Hello' })
  return db
}

describeEachDatabase('DB_PREFIX', ({ fresh }) => {
  test('keeps two applications apart in one database', async () => {
    const env = await fresh()
    const [a, b] = [await bootBlog(env, 'a_'), await bootBlog(env, 'b_')]
    await a('users').where('users.id', 1).delete()
    expect([await a('posts').pluck('id'), await b('posts').pluck('id')]).toEqual([[], [1]])
    const { db } = await boot(env)
    expect(await db('b_users').orderBy('id').pluck('name')).toEqual(['b_ann', 'bob'])
    expect(await db.schema.hasTable('users')).toBe(false)
  })

  test('reaches joins, aliases, subqueries, upserts and raw identifiers', async () => {
    const db = await bootBlog(await fresh(), 'a_')
    const writers = [
      db('users').join('posts', 'posts.user_id', 'users.id').select('users.name').forUpdate(),
      db({ u: 'users' }).join('posts as p', 'p.user_id', 'u.id').whereRaw('p.id > 0').select('u.name'),
      db('users as users')
        .whereExists(db('posts').where('posts.user_id', db.ref('users.id')))
        .select('name'),
      db
        .with('mine', db('posts').select('user_id'))
        .from('mine')
        .join('users', 'users.id', 'mine.user_id')
        .select('name'),
      db.from(db('users').where({ id: 1 }).as('sub')).select('sub.name'),
      db.from(db('users').where({ id: 1 }).as('users')).select('users.name'),
      db('users').join(db('posts').select('user_id').as('posts'), 'posts.user_id', 'users.id').select('name'),
      db('users').whereRaw('id in (select ?? from ??)', ['posts.user_id', 'posts']).select('name'),
    ]
    for (const query of writers) expect(await query).toEqual([{ name: 'a_ann' }])
    expect(await db.first(db('posts').count('*').as('posts'))).toEqual({ posts: 1 })
    await db('users')
      .insert({ name: 'bob' })
      .onConflict('name')
      .merge({ posts: db.raw('?? + 1', ['users.posts']) })
    await db('users').insert({ name: 'bob' }).onConflict('name').ignore()
    expect(await db('users').where({ name: 'bob' }).first('users.*')).toEqual({
      id: 2,
      name: 'bob',
      posts: 1,
    })
  })

  test('reaches the schema builder', async () => {
    const db = await bootBlog(await fresh(), 'a_')
    await db.schema.alterTable('posts', (table) => {
      table.renameColumn('title', 'heading')
      table.integer('editor_id').unsigned().references('id').inTable('users')
    })
    expect((await failure(db('posts').update({ editor_id: 9 }))).kind).toBe('foreign_key')
    await db.schema.alterTable('posts', (table) => table.dropForeign('editor_id').dropColumn('editor_id'))
    await db.schema.alterTable('users', (table) => table.dropUnique(['name']))
    await db.schema.renameTable('posts', 'articles')
    await db.schema.raw('create index ?? on ?? (??)', ['by_heading', 'articles', 'heading'])
    await db.schema.createView('headings', (view) => view.as(db('articles').select('articles.heading')))
    expect(await db('headings')).toEqual([{ heading: 'Hello' }])
    expect(await db.schema.hasColumn('articles', 'heading')).toBe(true)
    expect(Object.keys(await db('articles').columnInfo()).sort()).toEqual(['heading', 'id', 'user_id'])
    await db('articles').truncate()
    await db('articles').insert({ heading: 'Again' })
    expect(await db('articles').pluck('id')).toEqual([1])
    await db.schema.dropView('headings').dropTableIfExists('articles')
    expect([await db.schema.hasTable('articles'), await db.schema.hasTable('users')]).toEqual([false, true])
  })
})

// A + marks each place where the prefix belongs.
test.each([
  'select extract(year from "at"), "a" is distinct from "b" from "+t" order by "a", "t"',
  `select 'from "t"' /* from "t" */ from "+t", "+u" as "x" where "+t"."t" = "x"."u"`,
  'select * from "+t" join "+u" using ("id") for update of "+t" skip locked',
  'select * from information_schema.tables join "public"."+t" on "public"."+t"."a" = 1',
  'insert into `+t` (`a`, `b`) values (?, ?) on duplicate key update `a` = `+t`.`a`, `b` = 1',
  'insert into "+t" ("a") select ? where true on conflict ("a") do update set "a" = excluded."a", "b" = 1',
  'insert ignore into `+t` (`a`) values (1)',
  'delete `+t` from `+t` inner join `+u` on `+u`.`id` = `+t`.`id`',
  'delete from "+t" using "+u","+v" where "+u"."id" = "+t"."id" returning "a", "b"',
  'with recursive "r"("n") as (select 1 from "+t" union select "r"."n" from "r"), "s" as (select 1) update "+t" set "a" = 1, "b" = 2 from "s"',
])('prefixes %s', (marked) => {
  expect(prefixTables(marked.replaceAll('+', ''), '+')).toBe(marked)
})
