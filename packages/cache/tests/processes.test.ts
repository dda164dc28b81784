import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { KEYS } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { boot, describeDrivers, SHARED, times, type Env } from './drivers.ts'

const start = () => fork(fileURLToPath(new URL('fixtures/contender.mjs', import.meta.url)), { execArgv: [] })
let contenders: ChildProcess[]
beforeAll(() => void (contenders = [start(), start(), start(), start()]))
afterAll(() => Promise.all(contenders.map((child) => (child.kill('SIGKILL'), once(child, 'exit')))))

async function ask(child: ChildProcess, task: string, input?: unknown) {
  child.send([task, input])
  const [{ result, error }] = await once(child, 'message')
  if (error) throw new Error(error)
  return result
}

const race = async (task: string, input?: unknown) =>
  (await Promise.all(contenders.map((child) => ask(child, task, input)))).flat()

describeDrivers(SHARED, 'four processes', (fresh) => {
  let env: Env
  beforeAll(async () => {
    env = { ...(await fresh()), ...KEYS, APP_ENV: 'test' }
    await (await boot(env)).shutdown()
    await race('boot', env)
  })
  afterAll(() => race('boot', { ...KEYS, STORAGE_PATH: env.STORAGE_PATH }))

  test('never hold a lock together', async () => {
    const file = join(makeFolder({ count: '0' }), 'count')
    await race('lock', file)
    expect(readFileSync(file, 'utf8')).toBe('48')
  })

  test.each(['fixed', 'sliding', 'cooldown', 'concurrency'])(
    'pass a %s limit exactly 50 times out of 96',
    async (strategy) => {
      const passed = (await race('limit', strategy)).filter((each) => each.allowed)
      expect(passed.map((each) => each.remaining).sort((a, b) => a - b)).toEqual([...Array(50).keys()])
    },
  )

  test('lose no increment', async () => {
    expect((await race('increment')).sort((a, b) => a - b)).toEqual([...Array(121).keys()].slice(1))
  })

  test('use each nonce once', async () => {
    const { nonces } = await boot(env)
    const tokens = await times(20, () => nonces.create('pay', { headers: {} }))
    expect((await race('nonces', tokens)).filter(Boolean)).toHaveLength(20)
  })

  test('compute a missing value once', async () => {
    const file = join(makeFolder({ runs: '' }), 'runs')
    expect(new Set(await race('remember', file)).size).toBe(1)
    expect(readFileSync(file, 'utf8')).toBe('x')
  })
})

test("a killed holder's lock frees itself", async () => {
  const env = { ...KEYS, STORAGE_PATH: makeFolder(), MUTEX_DRIVER: 'file' }
  const { locks } = await boot(env)
  const holder = contenders.pop()!
  await ask(holder, 'boot', env)
  await ask(holder, 'hold')
  const whileAlive = await locks.acquire('held')
  holder.kill('SIGKILL')
  expect(whileAlive).toBeUndefined()
  expect(await locks.acquire('held', { wait: 30 })).toBeDefined()
})
