import { Model, rule } from '@atomicjs/database'
import { logLines } from '../../../tests/support/app.ts'
import { describeEachDatabase } from '../../../tests/support/servers.ts'
import { boot, failure } from './boot.ts'
import { createBlog, Post, postFactory, Tag, User, userFactory } from './fixtures/blog.ts'

const ANN = { name: 'Ann', email: 'ann@example.com' }

describeEachDatabase('models', ({ driver, fresh }) => {
  let app, users, posts, queries
  beforeEach(async () => {
    app = await boot({ ...(await fresh()), DB_PREFIX: 'p_' })
    await createBlog(app.db)
    ;[users, posts, queries] = [app.model(User), app.model(Post), []]
    app.db.on('query', ({ sql }) => queries.push(sql))
  })

  test('an "or" in modify() stays inside the conditions around it', async () => {
    const [ann, bob] = await app.factory(userFactory).createMany(2)
    for (const user of [ann, bob]) for (const title of 'abc') await user.related('posts').create({ title })
    const either = (query) => query.where('title', 'a').orWhere('title', 'b')
    const raw = (query) => query.whereRaw(`title = 'a' or title = 'b'`)

    for (const step of [either, raw]) {
      expect(await posts.modify(step).find(3)).toBeUndefined()
      expect(await posts.modify(step).where({ user_id: bob.id }).count()).toBe(2)
    }
    const seen: number[] = []
    for await (const { id } of posts.modify(either).each(2)) if (seen.push(id) > 9) break
    expect(seen).toEqual([1, 2, 4, 5])
    expect(await ann.related('posts').modify(either).deleteAll()).toBe(2)

    await users.where({ id: ann.id }).with('posts', either).all()
    expect(queries.at(-1)).toMatch(/where \(.* or .*\) and /)
  })

  test('a function given to modify() or with() is called once for each query', async () => {
    await users.create(ANN)
    const calls: string[] = []
    await users
      .modify(() => calls.push('modify'))
      .with('posts', () => calls.push('with'))
      .all()
    expect(calls).toEqual(['modify', 'with'])
  })

  test("a visitor's negative limit is a 400", () => {
    expect(() => users.limit(-1)).toThrow(expect.objectContaining({ status: 400 }))
  })

  test('lookups at the same moment share queries, and each gets its own record', async () => {
    const made = await app.factory(postFactory).createMany(3, { meta: { tags: [] } })
    const keys = [1, 2, 2, '3', 2n ** 40n, ...Array.from({ length: 150 }, (_, n) => n + 4)]
    queries.length = 0
    const found = await Promise.all(keys.map((key) => posts.find(key)))

    expect(found.filter(Boolean).map(({ title }) => title)).toEqual([0, 1, 1, 2].map((n) => made[n].title))
    expect(found.slice(4).every((post) => post === undefined)).toBe(true)
    expect(found[1].meta).not.toBe(found[2].meta)
    expect(queries).toHaveLength(driver === 'sqlite' ? keys.length : 4)
  })

  test('a lookup in a transaction sees its writes, and shares them with no other', async () => {
    await app.factory(postFactory).createMany(3, { published: false })
    const lookUp = async () =>
      (await Promise.all([1, 2, 3].map((key) => posts.find(key)))).map(({ published }) => published)
    let written
    const outside = new Promise((resolve) => (written = resolve)).then(lookUp)
    const seen = await app.transaction(async () => {
      await posts.updateAll({ published: true })
      written()
      return Promise.all([lookUp(), outside])
    })
    expect(seen).toEqual([
      [true, true, true],
      [false, false, false],
    ])
  })

  test('a join decides which records are counted, updated and deleted', async () => {
    const [ann] = await app.factory(userFactory).createMany(2)
    await app.factory(postFactory).createMany(3, { user_id: ann.id })
    const writers = users.modify((query) => query.join('posts', 'posts.user_id', 'users.id').distinct())

    expect(await writers.paginate()).toMatchObject({ total: 1, data: [{ id: ann.id }] })
    expect(await writers.updateAll({ admin: true })).toBe(1)
    expect(await writers.where('admin', true).deleteAll()).toBe(1)
    expect(await users.all()).toMatchObject([{ id: 2, admin: false }])
  })

  test('create, find, save, refresh and delete', async () => {
    const created = await users.create(ANN)
    expect(created.toJSON()).toEqual({
      id: 1,
      ...ANN,
      admin: false,
      created_at: created.created_at,
      updated_at: created.created_at,
    })
    const [found, other] = [await users.find('1'), await users.findOrFail(1)]
    expect(found).toBeInstanceOf(User)
    expect(found).toEqual(created)

    await other.update({}, { admin: true, updated_at: new Date(0) })
    await found.update({ name: 'Anna' })
    expect(await other.refresh()).toMatchObject({ name: 'Anna', admin: true, updated_at: found.updated_at })
    expect(found.updated_at >= created.created_at).toBe(true)

    queries.length = 0
    await found.save()
    expect(queries).toEqual([])

    await found.delete()
    expect([found.isNew(), await users.find(1)]).toEqual([true, undefined])
    expect(await failure(other.update({ name: 'Gone' }))).toMatchObject({ status: 404, model: 'User' })
  })

  test('a key that no row can have finds nothing', async () => {
    await users.create(ANN)
    const { id } = await app.model(Tag).create({ label: 'a' })
    for (const key of [
      '1abc',
      '1.0',
      ' 1',
      '',
      '\0',
      1.5,
      2 ** 40,
      '9'.repeat(30),
      true,
      null,
      undefined,
      [1],
      { id: 1 },
    ]) {
      expect([
        await users.find(key),
        await users.with('posts').find(key),
        await app.model(Tag).find(key),
      ]).toEqual([undefined, undefined, undefined])
    }
    expect((await app.model(Tag).find(id.toUpperCase())).label).toBe('a')
    expect((await failure(users.findOrFail(2))).status).toBe(404)
  })

  test('only fillable fields are taken, and hidden ones stay out of JSON at any depth', async () => {
    const body = JSON.parse(
      '{"id":7,"admin":true,"__proto__":{"admin":true},"password":"correct horse battery"}',
    )
    const user = await users.create({ ...ANN, ...body })
    await user.update(body)
    expect(await user.refresh()).toMatchObject({
      id: 1,
      admin: false,
      password: 'hash(correct horse battery)',
    })
    await user.related('posts').create({ title: 'a', user_id: 9 })
    const json = JSON.stringify(await posts.with('author').paginate())
    expect(json).toContain('ann@example.com')
    expect(json).not.toContain('password')
    expect((await failure(users.create([ANN]))).status).toBe(400)
  })

  test('casts read forms, and values come back the same', async () => {
    const input = {
      published: 'on',
      views: '9007199254740993',
      meta: { a: ['🦊'] },
      publish_at: '2026-03-29T02:30:00.5+02:00',
      keywords: ['a', 'b'],
    }
    const expected = {
      ...input,
      published: true,
      views: 9007199254740993n,
      publish_at: new Date('2026-03-29T00:30:00.500Z'),
    }
    const post = await posts.find((await posts.create(input)).id)
    expect(post).toMatchObject(expected)
    expect(post.toJSON().views).toBe(input.views)
    expect(
      await posts.where({ published: true, views: expected.views, publish_at: expected.publish_at }).count(),
    ).toBe(1)

    expect(post.isDirty()).toBe(false)
    post.meta.a.push(2)
    await post.update({ publish_at: '' })
    expect(await posts.find(1)).toMatchObject({ meta: { a: ['🦊', 2] }, publish_at: null })
    for (const meta of ['text', '12', 12, false, [], null])
      expect((await (await post.update({ meta })).refresh()).meta).toEqual(meta)

    const { fields } = await failure(
      posts.create({ title: ['a'], published: 'maybe', views: '1.5', publish_at: '2026-02-30' }),
    )
    expect(Object.keys(fields).sort()).toEqual(['publish_at', 'published', 'title', 'views'])
  })

  test('an optional field left blank is null, and a day is stored as a day', async () => {
    await app.db.schema.createTable('events', (table) => {
      table.increments('id')
      table.date('day')
      table.date('until')
      table.decimal('price')
      table.uuid('token')
      table.enu('size', ['s', 'l'])
      table.integer('user_id').unsigned().references('users.id')
      table.string('code').unique()
      table.string('note').notNullable()
      table.string('title').notNullable()
    })
    class Event extends Model {
      static table = 'events'
      static timestamps = false
      static casts = { until: 'date' }
      static rules = {
        day: [rule.date()],
        price: [rule.min(0)],
        token: [rule.uuidV4()],
        size: [rule.enum(['s', 'l'])],
        user_id: [rule.exists('users')],
        code: [rule.unique()],
        note: [rule.maxLength(9)],
        title: [rule.enum(['', 'Dr'])],
      }
    }
    const form = Object.fromEntries(Object.keys(Event.rules).map((field) => [field, '']))
    const nothing = { day: null, price: null, token: null, size: null, user_id: null, code: null }
    for (const until of ['2026-03-29', '2026-03-29T23:30:00-05:00', new Date('2026-03-29T10:00Z')]) {
      const { id } = await app.model(Event).create({}, { ...form, until })
      expect(await app.db('events').where({ id })).toEqual([
        { id, ...nothing, until: '2026-03-29', note: '', title: '' },
      ])
    }
    const { fields } = await failure(app.model(Event).create({}, { ...form, until: '2026-02-30' }))
    expect(fields).toEqual({ until: ['Enter a valid date.'] })
  })

  test('a column that was not read is not overwritten by its default', async () => {
    await posts.create({ title: 'a', published: true })
    await (await posts.select('title').first()).update({ title: 'b' })
    expect(await posts.find(1)).toMatchObject({ title: 'b', published: true })
  })

  test('queries filter, order, count and change', async () => {
    await app.factory(userFactory).createMany(5, ({ sequence }) => ({ admin: sequence > 3 }))
    const ids = async (query) => (await query.all()).map(({ id }) => id)
    const ordered = users.orderBy('id', 'desc')
    expect(await ids(ordered.where({ admin: false, password: null }).where('id', '>', 1))).toEqual([3, 2])
    expect(await ids(ordered.whereIn('id', [1, 5]).where('name', 'ilike', 'user%'))).toEqual([5, 1])
    expect(await ids(ordered.limit(2, 1))).toEqual([4, 3])
    for (const value of [0, false, { name: 1 }, [0]])
      expect(await ids(users.where('name', value))).toEqual([])
    expect([
      await ordered.count(),
      await ordered.exists(),
      await users.where('password', '!=', null).exists(),
    ]).toEqual([5, true, false])
    expect(await users.where({ admin: true }).find(1)).toBeUndefined()

    await expect(users.where({ id: undefined }).deleteAll()).rejects.toThrow('compared with undefined')
    await expect(users.limit(1).deleteAll()).rejects.toThrow('cannot follow limit()')
    expect(await users.where({ admin: true }).updateAll({ name: 'Admin' })).toBe(2)
    expect(await users.where({ name: 'Admin' }).deleteAll()).toBe(2)
    for await (const user of users.each(2)) await user.delete()
    expect(await users.count()).toBe(0)
  })

  test('pages cover every record once, and bad numbers are a 422', async () => {
    expect(await users.paginate()).toEqual({ data: [], total: 0, page: 1, perPage: 20, lastPage: 1 })
    await app.factory(userFactory).createMany(5)
    const pages = await Promise.all(
      ['1', '2', '3', '4'].map((page) => users.orderBy('admin').paginate({ page, perPage: 2 })),
    )
    expect(pages.map(({ data }) => data.map(({ id }) => id))).toEqual([[1, 2], [3, 4], [5], []])
    expect(pages[2]).toMatchObject({ total: 5, page: 3, lastPage: 3 })
    for (const options of [{ page: 0 }, { page: 'x' }, { page: ['1'] }, { perPage: 101 }]) {
      expect(Object.keys((await failure(users.paginate(options))).fields)).toEqual(Object.keys(options))
    }
  })

  test('pages after limit() divide only the records that it leaves', async () => {
    await app.db('posts').insert(Array.from({ length: 30 }, (_, n) => ({ title: `${n}` })))
    const page = async (query, options) => {
      const { data, total, lastPage } = await query.orderBy('id').paginate(options)
      return [data.map(({ id }) => id), total, lastPage]
    }
    expect(await page(posts.limit(5), {})).toEqual([[1, 2, 3, 4, 5], 5, 1])
    expect(await page(posts.limit(5, 10), { page: 2, perPage: 3 })).toEqual([[14, 15], 5, 2])
    expect(await page(posts.limit(5, 28), { page: 2, perPage: 3 })).toEqual([[], 2, 1])
    expect(
      await page(
        posts.modify((query) => query.limit(2)),
        {},
      ),
    ).toEqual([[1, 2], 2, 1])
    expect([await posts.limit(0).first(), await posts.limit(0).exists()]).toEqual([undefined, false])
    const skipping = posts.modify((query) => query.offset(2))
    await expect(skipping.paginate()).rejects.toThrow('Use limit(count, offset)')
    await expect(skipping.deleteAll()).rejects.toThrow('cannot follow limit()')
  })

  test('rules run on save, and on an update only for what changed', async () => {
    expect((await failure(users.create({ email: 'nope', password: 'abc' }))).fields).toEqual({
      name: ['This field is required.'],
      email: ['Enter a valid e-mail address.'],
      password: ['Choose a longer or less predictable password.'],
    })
    const user = await users.create(ANN)
    expect((await failure(users.create({ ...ANN, email: 'ANN@example.com' }))).fields).toEqual({
      email: ['This address has an account.'],
    })
    await users.updateAll({ name: 'n'.repeat(30) })
    await (await user.refresh()).update({ email: 'new@example.com' })
    expect(Object.keys((await failure(user.update({ name: '' }))).fields)).toEqual(['name'])
  })

  test('unique takes a scope, and exists any input', async () => {
    const [a, b] = await app.factory(postFactory).createMany(2, { title: 'Same' })
    expect(Object.keys((await failure(b.update({}, { user_id: a.user_id }))).fields)).toEqual(['title'])
    for (const user_id of [9, '1x', 2 ** 40]) {
      expect((await failure(posts.create({}, { user_id }))).fields).toEqual({
        user_id: ['Choose one that exists.'],
      })
    }
  })

  test('losing a race for a unique value gives the same field error, and the record can be saved again', async () => {
    app.events.once('model.users.creating', () => app.db('users').insert(ANN))
    const user = users.make({ ...ANN, password: 'correct horse battery' })
    expect((await failure(user.save())).fields).toEqual({ email: ['This address has an account.'] })
    expect((await user.update({ email: 'b@example.com' })).password).toBe('hash(correct horse battery)')

    const racers = Array.from({ length: 6 }, () =>
      app.transaction(() => app.model(Tag).create({ label: 'one' })),
    )
    const lost = (await Promise.allSettled(racers)).flatMap((result: any) => result.reason?.fields ?? [])
    expect(lost).toEqual(Array(5).fill({ label: ['This is already taken.'] }))
  })

  test('events come in order, and a listener can stop the write', async () => {
    const seen: string[] = []
    app.events.on('model.users', (user, { name }) => seen.push(`${name.split('.')[2]} ${user.id}`))
    await (await (await users.create(ANN)).update({ name: 'Anna' })).delete()
    expect(seen.join()).toBe(
      'saving undefined,creating undefined,created 1,saved 1,saving 1,updating 1,updated 1,saved 1,deleting 1,deleted 1',
    )
    app.events.on('model.users.saving', () => Promise.reject(new Error('closed')))
    await expect(users.create(ANN)).rejects.toThrow('closed')
    expect(await users.count()).toBe(0)
  })

  test('models join the transaction, and belong to their own application', async () => {
    const second = await boot()
    await createBlog(second.db)
    const attempt = app.transaction(async () => {
      expect(await users.find((await users.create(ANN)).id)).toBeInstanceOf(User)
      await second.model(User).create(ANN)
      throw new Error('undo')
    })
    await expect(attempt).rejects.toThrow('undo')
    expect([await users.count(), await second.model(User).count()]).toEqual([0, 1])
  })

  test('eager loading takes the same few queries for any number of records', async () => {
    const tags = [await app.model(Tag).create({ label: 'a' }), await app.model(Tag).create({ label: 'b' })]
    for (const user of await app.factory(userFactory).createMany(4)) {
      for (const post of await app.factory(postFactory).createMany(user.id - 1, { user_id: user.id })) {
        await post.related('tags').attach(tags.slice(0, post.id % 3))
      }
    }
    queries.length = 0
    const all = await users
      .orderBy('id')
      .with('posts.tags', (query) => query.orderBy('label'))
      .with('posts.author')
      .with('firstPost')
      .all()
    expect(queries).toHaveLength(6)
    expect(all.map((user) => user.posts.map((post) => post.tags.map((tag) => tag.label).join('')))).toEqual([
      [],
      ['a'],
      ['ab', ''],
      ['a', 'ab', ''],
    ])
    expect(all.map((user) => user.firstPost && user.firstPost.id)).toEqual([null, 1, 2, 4])
    expect(all[3].posts[0].author.name).toBe('User 4')
    expect(all[3].isDirty()).toBe(false)

    const orphan = await posts.create({ title: 'x' })
    expect([(await orphan.load('author')).author, await orphan.related('author').first()]).toEqual([
      null,
      undefined,
    ])
    await expect(posts.select('title').with('author').all()).rejects.toThrow('needs the column user_id')
    await expect(posts.with('constructor').all()).rejects.toThrow('has no relation')
  })

  test('of two syncs at the same moment, one wins whole', async () => {
    const post = await posts.create({ title: 'a' })
    const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((label) => app.model(Tag).create({ label })))
    const tags = post.related('tags')
    for (const start of [[a, b], [], [c], [a, b], [a, b, c]]) {
      await tags.sync(start)
      await Promise.all([tags.sync([a]), app.transaction(() => tags.sync([b]))])
      expect([[a.id], [b.id]]).toContainEqual(await app.db('post_tags').pluck('tag_id'))
    }
  })

  test('pairs are attached, detached and synced', async () => {
    const [post, other] = await app.factory(postFactory).createMany(2)
    const tags = post.related('tags')
    const labels = async () => (await tags.orderBy('label').all()).map(({ label }) => label)
    const [a, b] = [await tags.create({ label: 'a' }), await other.related('tags').create({ label: 'b' })]
    await Promise.all([tags.attach([a, b.id, b], { note: 'n' }), tags.attach([b], { note: 'n' })])
    expect([await labels(), await app.db('post_tags').whereNotNull('note').pluck('tag_id')]).toEqual([
      ['a', 'b'],
      [b.id],
    ])
    await tags.sync([b.id])
    for (const wrong of [[a, crypto.randomUUID()], ['x'], 'x'])
      expect((await failure(tags.sync(wrong))).fields).toEqual({ tags: ['Choose one that exists.'] })
    expect(await labels()).toEqual(['b'])
    await tags.detach([b])
    expect([await labels(), await other.related('tags').count()]).toEqual([[], 1])
  })
})

describe('mistakes', () => {
  test('in a model name their fix', async () => {
    const app = await boot()
    class Bare extends Model {}
    class Closed extends Model {
      static table = 'closed'
      static rules = { a: [rule.required()] }
    }
    class Miscast extends Closed {
      static casts = { a: 'bool' }
    }
    expect(() => app.model(Bare)).toThrow('static table')
    expect(() => app.model(Miscast)).toThrow('Miscast.a is cast to "bool"')
    expect(() => app.model(Closed).make({ a: 1 })).toThrow('static fillable')
    expect(() => new (Closed as any)()).toThrow('app.model(Closed).make()')
    await expect(app.model(Closed).make().delete()).rejects.toThrow('Save it first')
  })

  test('of mass assignment are logged in debug', async () => {
    const app = await boot({ DEBUG_MODE: 'true' })
    app.model(User).make({ ...ANN, admin: true, _csrf: 'x' } as any)
    expect(JSON.stringify(logLines(app))).toMatch(/User ignored fields|\["admin"\].*User ignored/)
  })
})
