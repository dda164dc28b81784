import { Hooks } from '@atomicjs/core'

let hooks: Hooks
let seen: unknown[]
const note = (text) => () => seen.push(text)
beforeEach(() => ((hooks = new Hooks()), (seen = [])))

describe.each([
  ['sync', 'doAction', 'applyFilters'],
  ['async', 'doActionAsync', 'applyFiltersAsync'],
])('%s', (_, doAction, applyFilters) => {
  test('lower priorities run first, and ties in the order added', async () => {
    hooks.addFilter('f', (value) => `${value}b`)
    hooks.addFilter('f', (value) => `${value}c`, 10)
    hooks.addFilter('f', (value) => `${value}a`, -1)
    expect([await hooks[applyFilters]('f', '>'), await hooks[applyFilters]('none', '>')]).toEqual([
      '>abc',
      '>',
    ])
  })

  test('adding a callback again replaces it in place', async () => {
    const first = (...args) => seen.push(args)
    hooks.addAction('a', first)
    hooks.addAction('a', note('second'))
    hooks.addAction('a', first, 10, 2)
    await hooks[doAction]('a', 1, 2, 3)
    expect(seen).toEqual([[1, 2], 'second'])
  })

  test('acceptedArgs cuts the arguments, counting the filtered value', async () => {
    for (const accepted of [0, undefined, 2])
      hooks.addFilter('f', (...args) => (seen.push(args), 'v'), 10, accepted)
    await hooks[applyFilters]('f', 'v', 'x', 'y')
    expect(seen).toEqual([[], ['v'], ['v', 'x']])
  })

  test('an action with no arguments passes an empty string', async () => {
    hooks.addAction('a', (...args) => seen.push(args))
    await hooks[doAction]('a')
    expect(seen).toEqual([['']])
  })

  test('the running priority is a snapshot, and later ones are live', async () => {
    const [sameRemoved, laterRemoved] = [note('same removed'), note('later removed')]
    hooks.addAction('a', () => {
      hooks.removeAction('a', sameRemoved)
      hooks.removeAction('a', laterRemoved, 20)
      for (const priority of [5, 10, 15]) hooks.addAction('a', note(`added at ${priority}`), priority)
    })
    hooks.addAction('a', sameRemoved)
    hooks.addAction('a', laterRemoved, 20)
    await hooks[doAction]('a')
    expect(seen).toEqual(['same removed', 'added at 15'])
  })

  test('emptying the running priority does not skip the next', async () => {
    const leaving = () => hooks.removeAction('a', leaving, 50)
    hooks.addAction('a', note(10))
    hooks.addAction('a', leaving, 50)
    hooks.addAction('a', note(100), 100)
    await hooks[doAction]('a')
    expect(seen).toEqual([10, 100])
  })

  test('didAction rises before the callbacks, and with none', async () => {
    await hooks[doAction]('a')
    hooks.addAction('a', () => seen.push(hooks.didAction('a')))
    await hooks[doAction]('a')
    expect([seen, hooks.didAction('other')]).toEqual([[2], 0])
  })

  test('the stack shows what is running, and unwinds after a throw', async () => {
    hooks.addAction('outer', () => hooks[doAction]('inner'))
    hooks.addAction('inner', () => {
      seen.push(
        hooks.currentFilter(),
        hooks.doingAction('outer'),
        hooks.doingAction(),
        hooks.doingAction('other'),
      )
      throw new Error('inner')
    })
    await expect(async () => hooks[doAction]('outer')).rejects.toThrow('inner')
    expect([...seen, hooks.currentFilter(), hooks.doingAction()]).toEqual([
      'inner',
      true,
      true,
      false,
      false,
      false,
    ])
  })
})

test('removal needs the same priority, and hasFilter tells the lowest', () => {
  const callback = note('x')
  hooks.addFilter('f', callback, 5)
  hooks.addFilter('f', callback, 0)
  expect([hooks.hasFilter('f'), hooks.hasFilter('f', callback), hooks.hasFilter('f', note('y'))]).toEqual([
    true,
    0,
    false,
  ])
  expect([hooks.hasFilter('f', callback, 5), hooks.hasFilter('f', callback, 10)]).toEqual([true, false])
  expect([10, 5, 0].map((priority) => hooks.removeFilter('f', callback, priority))).toEqual([
    false,
    true,
    true,
  ])
  expect(hooks.hasFilter('f')).toBe(false)
})

test('async runs that interleave each see their own stack', async () => {
  for (const name of ['one', 'two']) {
    hooks.addFilter(name, () =>
      new Promise(setImmediate).then(() => [hooks.currentFilter(), hooks.doingFilter('one')]),
    )
  }
  const runs = Promise.all([hooks.applyFiltersAsync('one', []), hooks.applyFiltersAsync('two', [])])
  expect(hooks.doingFilter()).toBe(false)
  expect(await runs).toEqual([
    ['one', true],
    ['two', false],
  ])
})

test('an async filter in a sync run names the fix', () => {
  hooks.addFilter('f', async (value) => value)
  expect(() => hooks.applyFilters('f', 1)).toThrow('applyFiltersAsync')
})
