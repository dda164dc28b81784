import { readdirSync } from 'node:fs'
import { BINARY, TestProject, testOnLinux } from './project.ts'

const project = new TestProject({
  '.env': 'APP_KEY=a-very-secret-key-of-more-than-32-letters',
  'config/providers.js': `
    import { Plugin } from '@atomicjs/core'
    class Shop extends Plugin {
      name = 'Shop'
      commands = [{ name: 'shop/sync', about: 'Syncs.', run: ({ terminal, app }) => terminal.line(app.mode) }]
      shutdown(app) { if (app.env.SAY_BYE) console.log('bye') }
    }
    export default { plugins: [Shop] }`,
  'routes/web.js': `export default (router) => {
    router.alias('auth', (req, res, next) => next()).forRoute('/admin/*', ['auth'])
    router.route('GET|POST /admin/posts/@id', function edit() {}, { name: 'posts.edit' })
    router.route('GET /', () => {})
  }`,
  'routes/cli.js': `
    import { AtomicError } from '@atomicjs/errors'
    export default (commands, app) => {
      const add = (name, run, rest) => commands.add({ name, about: 'For a test.', run, ...rest })
      add('echo', ({ args, options, terminal }) => terminal.json({ args, options }), {
        args: { id: { about: 'Which one.' } },
        options: { dryRun: { type: 'boolean', about: 'Changes nothing.' } },
      })
      add('refuse', () => { throw new AtomicError('No. Try later.') })
      add('crash', () => { throw new Error('Broke with ' + app.env.APP_KEY) })
      add('leak', () => void setInterval(() => {}, 1000))
      add('stall', () => new Promise(() => {}))
      add('flood', ({ terminal }) => { for (let i = 0; i < 50000; i++) terminal.line('line ' + i) })
      add('slow', async ({ terminal }) => { setInterval(() => {}, 1000); terminal.line('working'); await app.stopped })
      add('hostile', ({ terminal }) => {
        terminal.table([{ name: '日本', n: 1n }, { name: 'a\\u001b[2J\\nb', n: null }])
        terminal.progress('Hidden').update(1, 2)
      })
      add('wipe', async ({ terminal }) => { await terminal.confirm('Wipe?'); terminal.line('wiped') })
      add('secret', async ({ terminal }) => {
        const { length } = await terminal.ask('Password:', { secret: true })
        terminal.progress('Hashing').update(1, 2)
        terminal.line('length ' + length)
      })
    }`,
})

test("runs a plugin's command by either spelling, from a folder below the root, and shuts down", async () => {
  const result = await project.run('shop:sync', { cwd: 'routes', env: { SAY_BYE: '1' } })
  expect(result).toEqual({ code: 0, stdout: 'cli\nbye\n', stderr: '' })
})

test('passes arguments and options to a command of routes/cli', async () => {
  const { stdout } = await project.run('echo --dry-run 007')
  expect(JSON.parse(stdout)).toEqual({ args: { id: '007' }, options: { dryRun: true } })
})

test.each(['echo --help', 'help echo'])('"%s" explains the command', async (line) => {
  const { code, stdout } = await project.run(line)
  expect(code).toBe(0)
  expect(stdout).toMatch(
    /^Usage: atomic echo <id> \[options\][^]*<id> +Which one[^]*--dry-run +Changes nothing/,
  )
})

test.each([
  ['refuse', 'No. Try later.'],
  ['shop/snyc', 'There is no command "shop/snyc". Did you mean shop/sync?'],
  ['wipe', 'Wipe? Nobody is at a terminal to answer; add --force to go ahead.'],
  ['stall', 'The command waits for a promise that nothing is left to settle. Look for a missing resolve().'],
])('"%s" fails with one line on stderr', async (line, message) => {
  expect(await project.run(line)).toEqual({ code: 1, stdout: '', stderr: `${message}\n` })
})

test('an unexpected error is traced and logged, without secrets', async () => {
  const { code, stderr } = await project.run('crash')
  expect(code).toBe(1)
  expect(stderr).toMatch(/^\[ONERROR\].*Broke with \[REDACTED\][^]*routes\/cli\.js:\d+/)
  const logs = readdirSync(project.path('storage/logs')).map((name) => project.read(`storage/logs/${name}`))
  expect(logs.join()).toContain('Broke with [REDACTED]')
})

test('a failed boot is one sentence', async () => {
  const { code, stderr } = await project.run('routes', { env: { PORT: 'abc' } })
  expect(code).toBe(1)
  expect(stderr).toMatch(/^PORT is "abc".*\n$/)
})

test('exits although a timer is left running', async () => {
  expect((await project.run('leak')).code).toBe(0)
})

test('an interrupted command does not report success', async () => {
  const { child, printed, done } = project.start('slow')
  await printed(/working/)
  child.kill('SIGINT')
  expect((await done).code).toBe(130)
})

test('writes all of a long output, and does not mind a reader that leaves', async () => {
  expect((await project.run('flood')).stdout.endsWith('line 49999\n')).toBe(true)
  const piped = project.spawn('bash', [
    '-o',
    'pipefail',
    '-c',
    `"${process.execPath}" "${BINARY}" flood | head -1`,
  ])
  expect(await piped.done).toEqual({ code: 0, stdout: 'line 0\n', stderr: '' })
})

test('aligns tables, escapes control characters and draws no progress into a pipe', async () => {
  const stdout = 'name          n\n日本          1\na\\u001b[2J b\n'
  expect(await project.run('hostile')).toEqual({ code: 0, stdout, stderr: '' })
})

testOnLinux.each([
  ['y\r', 0],
  ['\r', 1],
  ['\u0003', 1],
])('a confirmation answered %j exits with %i', async (answer, code) => {
  const { child, printed, done } = project.startOnTerminal('wipe')
  await printed(/Wipe\? \[y\/N\]/)
  child.stdin.write(answer)
  expect(await done).toMatchObject({ code, stdout: expect.stringContaining(code ? 'Cancelled' : 'wiped') })
})

testOnLinux('a terminal shows progress, but not a secret answer', async () => {
  const { child, printed, done } = project.startOnTerminal('secret')
  await printed(/Password:/)
  child.stdin.write('hunter22\r')
  const { stdout } = await done
  expect(stdout).toMatch(/Hashing \[#{12}\.{12}\] 1\/2[^]*length 8/)
  expect(stdout).not.toContain('hunter22')
})

test('routes lists guards from patterns too, as a table or as JSON', async () => {
  expect((await project.run('routes')).stdout).toMatch(
    /GET\|POST +\/admin\/posts\/:id +posts\.edit +edit +auth\n/,
  )
  expect(JSON.parse((await project.run('routes admin --json')).stdout)).toEqual([
    {
      methods: ['GET', 'POST'],
      path: '/admin/posts/:id',
      name: 'posts.edit',
      action: 'edit',
      middleware: ['auth'],
    },
  ])
})
