import { Hive } from '@atomicjs/config'

test('reads and writes nested values by dotted key', () => {
  const hive = new Hive().set('a.b.c', 1).set('a.list', ['x', 'y'])
  expect(hive.get('a')).toEqual({ b: { c: 1 }, list: ['x', 'y'] })
  expect(hive.get('a.list.1')).toBe('y')
  expect(hive.set('a.list.0', 'z').get('a.list')).toEqual(['z', 'y'])
})

test('uses the fallback for a missing key, but not for a falsy value', () => {
  const hive = new Hive({ zero: 0, no: false, nothing: null })
  expect(
    ['zero', 'no', 'nothing', 'absent', 'zero.deeper'].map((key) => hive.get<unknown>(key, 'fallback')),
  ).toEqual([0, false, null, 'fallback', 'fallback'])
  expect([hive.has('nothing'), hive.has('absent')]).toEqual([true, false])
})

test('deletes a key and leaves its siblings', () => {
  expect(new Hive({ a: { b: 1, c: 2 } }).delete('a.b').delete('x.y').all()).toEqual({ a: { c: 2 } })
})

test('a child reads through to its parent and keeps its writes', () => {
  const parent = new Hive({ THEME: { envname: 'default' }, DEBUG: 3 })
  const child = parent.child().set('THEME.title', 'Mine').set('DEBUG', 2)
  expect(child.get('THEME')).toEqual({ envname: 'default', title: 'Mine' })
  expect(child.all()).toEqual({ THEME: { envname: 'default', title: 'Mine' }, DEBUG: 2 })
  expect(parent.all()).toEqual({ THEME: { envname: 'default' }, DEBUG: 3 })
  expect(child.delete('DEBUG').get('DEBUG')).toBe(3)
})

test('never writes into an object it was given', () => {
  const shared = { title: 'Shared' }
  new Hive().set('THEME', shared).set('THEME.title', 'Mine')
  expect(shared.title).toBe('Shared')
})

test('keys cannot reach prototypes', () => {
  const hive = new Hive().set('__proto__.polluted', 1).set('constructor.prototype.polluted', 1)
  expect(({} as any).polluted).toBeUndefined()
  expect(hive.get('toString')).toBeUndefined()
  expect(hive.get('__proto__.polluted')).toBe(1)
})
