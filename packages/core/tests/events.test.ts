import { Events } from '@atomicjs/core'

let events: Events
let seen: unknown[]
const note = (text) => () => seen.push(text)
beforeEach(() => ((events = new Events()), (seen = [])))

test('an event reaches its own listeners and those above it', async () => {
  for (const name of ['shop.order.paid', 'shop.order', 'shop.*', '*', 'shop.orders', 'shop.order.paid.late'])
    events.on(name, note(name))
  events.on('shop', (payload, event) => seen.push([payload, event.name]))
  await events.emit('shop.order.paid', 7)
  expect(seen).toEqual(['shop.order.paid', 'shop.order', 'shop.*', '*', [7, 'shop.order.paid']])
})

test('listeners are awaited in order of priority, across levels', async () => {
  events.on('a.b', note('late'), 20)
  events.on('a.b', note('default'))
  events.on('a', () => new Promise(setImmediate).then(note('early')), 1)
  await events.emit('a.b')
  expect(seen).toEqual(['early', 'default', 'late'])
})

test('once holds for emits that overlap', async () => {
  events.on('a', () => new Promise(setImmediate))
  events.once('a', note('once'))
  await Promise.all([events.emit('a'), events.emit('a')])
  expect(seen).toEqual(['once'])
})

test('listeners can be removed', () => {
  const listener = note('x')
  events.on('a', note('y'))()
  events.on('a', listener)
  expect(events.has('a.b')).toBe(true)
  events.off('a', listener)
  expect(events.has('a.b')).toBe(false)
})

test('stop and a throw both skip the rest', async () => {
  events.on('stopped', (_, event) => event.stop())
  events.on('failed', () => Promise.reject(new Error('listener')))
  events.on('*', note('never'))
  await events.emit('stopped')
  await expect(events.emit('failed')).rejects.toThrow('listener')
  expect(seen).toEqual([])
})
