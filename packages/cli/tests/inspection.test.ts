import { readdirSync } from 'node:fs'
import { TestProject, testOnLinux } from './project.ts'

const project = new TestProject({
  '.env': 'APP_KEY=a-very-secret-key-of-more-than-32-letters\nSHOP_PIN=123\nCONFIG_BILLING_API_TOKEN=tok',
  'config/billing.js': "export default { plan: 'pro', url: 'https://me:hunter2@example.com' }",
  'config/providers.js': `
    import { defineSettings, setting } from '@atomicjs/config'
    import { Plugin } from '@atomicjs/core'
    const fields = {
      pin: setting.string({ env: 'SHOP_PIN', secret: true }),
      accessToken: setting.string({ default: 'unmarked' }),
      password: { minLength: setting.integer({ default: 8 }) },
    }
    class Shop extends Plugin {
      name = 'Shop'
      settings = [defineSettings({ file: 'shop', key: 'SHOP_CONFIG', fields })]
      commands = [{ name: 'doctor', about: 'Checks.', run: ({ terminal }) => terminal.line('all well') }]
      openConnections(app) { if (app.env.FAIL) throw new Error('No answer for ' + app.env.APP_KEY) }
    }
    export default { plugins: [Shop] }`,
  'apps/skeleton/models/post.js': 'export class Post { static count = async () => 42 }',
})

describe('config/show', () => {
  test('shows what is in force and no secret, even when the boot fails', async () => {
    const { stdout } = await project.run('config/show', { env: { APP_NAME: 'Mine', FAIL: '1' } })
    expect(stdout).toMatch(/^APP\.name +Mine$/m)
    expect(stdout).toMatch(/^CONFIG\.billing\.plan +pro$/m)
    expect(stdout).not.toMatch(/very-secret|hunter2|\b(123|tok|unmarked)$/m)
  })

  test.each([
    ['shop', { pin: '[REDACTED]', accessToken: '[REDACTED]', password: { minLength: 8 } }],
    ['APP_KEY', '[REDACTED]'],
    ['billing.plan', 'pro'],
  ])('shows %s', async (key, value) => {
    expect(JSON.parse((await project.run(`config/show ${key} --json`)).stdout)).toEqual(value)
  })

  test('suggests a key', async () => {
    expect(await project.run('config/show APP.prot')).toMatchObject({
      code: 1,
      stderr: 'Nothing is set under "APP.prot". Did you mean APP.port?\n',
    })
  })
})

describe('doctor', () => {
  test("is a plugin's command", async () => {
    expect(await project.run('doctor')).toEqual({ code: 0, stdout: 'all well\n', stderr: '' })
  })

  test.each([
    [{ FAIL: '1' }, /ok +settings.*\nfail +boot: Error: No answer for \[REDACTED\]/],
    [{ PORT: 'abc' }, /ok +\.env.*\nfail +settings: PORT is "abc"/],
  ])('reports how far the boot got with %j', async (env, report) => {
    expect(await project.run('doctor --production --strict --machines 2', { env })).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(report),
    })
  })
})

describe('repl', () => {
  function evaluate(input: string) {
    const { child, done } = project.start('repl')
    child.stdin.end(input)
    return done
  }

  test('awaits each piped line, with the app and its models in scope', async () => {
    const input =
      'const n = await new Promise((r) => setTimeout(r, 50, 1))\n\n[app.mode,\nn + await Post.count()]'
    expect(await evaluate(input)).toEqual({ code: 0, stdout: "[ 'cli', 43 ]\n", stderr: '' })
  })

  test('stops at the first error, and fails', async () => {
    const { code, stdout } = await evaluate("await Promise.reject(new Error('No'))\n'went on'")
    expect(code).toBe(1)
    expect(stdout).not.toContain('went on')
  })

  testOnLinux('prompts on a terminal', async () => {
    const { child, printed, done } = project.startOnTerminal('repl')
    await printed(/In scope: Post, app[^]*atomic> /)
    child.stdin.write('await Post.count()\r')
    await printed(/42/)
    child.stdin.write('\u0004')
    expect((await done).code).toBe(0)
  })
})

test('logs/rotate deletes old logs, and asks before keeping fewer than usual', async () => {
  const log = (daysAgo: number) =>
    `app-${new Date(Date.now() - daysAgo * 86_400_000).toJSON().slice(0, 10)}.log`
  const [recent, old] = [log(5), log(20)]
  const logs = new TestProject(
    Object.fromEntries([recent, old, 'notes.txt'].map((name) => [`storage/logs/${name}`, 'x'])),
  )
  expect((await logs.run('logs/rotate')).stdout).toBe('Deleted 1 file (1 KB).\n')
  expect(readdirSync(logs.path('storage/logs'))).toEqual([recent, 'notes.txt'])
  expect((await logs.run('logs/rotate --days 2')).stderr).toContain('--force')
  expect((await logs.run('logs/rotate --days 2 --force')).stdout).toContain('1 file')
})
