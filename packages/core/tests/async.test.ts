import { setTimeout as sleep } from 'node:timers/promises'
import { Batcher, finishesWithin, within } from '@atomicjs/core/internal'

function doubler(options = {}) {
  const sent = []
  const send = async (items) => {
    sent.push([...items])
    if (items.includes(13)) throw new Error('unlucky')
    return items.map((item) => item * 2)
  }
  return { sent, batcher: new Batcher({ maxSize: 3, send, ...options }) }
}

describe('Batcher', () => {
  test('sends calls made together in full batches, and gives each its own result', async () => {
    const { batcher, sent } = doubler()
    expect(await Promise.all([1, 2, 3, 4].map((item) => batcher.add(item)))).toEqual([2, 4, 6, 8])
    expect(sent).toEqual([[1, 2, 3], [4]])
  })

  test('never splits a group', async () => {
    const { batcher, sent } = doubler()
    const groups = [[1], [2, 3], [4], [5, 6, 7, 8], [9]]
    const results = await Promise.all(groups.map((group) => batcher.addAll(group)))
    expect(results).toEqual([[2], [4, 6], [8], [10, 12, 14, 16], [18]])
    expect(sent).toEqual([[1, 2, 3], [4], [5, 6, 7, 8], [9]])
  })

  test.each([
    ['immediate', [[1, 2]]],
    ['microtask', [[1], [2]]],
  ])('takes items until it is sent on the %s', async (sendOn, batches) => {
    const { batcher, sent } = doubler({ sendOn })
    const first = batcher.add(1)
    await Promise.resolve()
    expect(await Promise.all([first, batcher.add(2)])).toEqual([2, 4])
    expect(sent).toEqual(batches)
    expect(batcher.waiting).toEqual([])
  })

  test('fails only the calls of the batch that failed', async () => {
    const { batcher } = doubler({ maxSize: 2 })
    const results = await Promise.allSettled([1, 13, 2].map((item) => batcher.add(item)))
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled'])
  })
})

describe('deadlines', () => {
  test('tell finished work from late work', async () => {
    expect(await finishesWithin(30, sleep(1))).toBe(true)
    expect(await finishesWithin(0.01, new Promise(() => {}))).toBe(false)
    expect(await within(30, () => sleep(1, 'done'))).toBe('done')
    await expect(within(0.01, () => new Promise(() => {}))).rejects.toThrow('No answer within 0.01 s.')
    await expect(within(30, () => Promise.reject(new Error('own')))).rejects.toThrow('own')
  })

  test('wait when the limit is longer than a timer can hold', async () => {
    expect(await finishesWithin(Infinity, sleep(20))).toBe(true)
  })
})
