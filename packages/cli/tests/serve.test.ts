import { fetchText, TestProject, until, webRoute } from './project.ts'

const providers = `
  import { Plugin } from '@atomicjs/core'
  class Work extends Plugin {
    name = 'Work'
    commands = [{ name: 'migrations/migrate', about: 'Pretends.', run: () => console.log('migrated') }]
    boot(app) {
      app.background.set('work', { start: () => console.log('work started'), stop: () => console.log('work stopped') })
    }
  }
  export default { plugins: [Work] }`

describe('serve', () => {
  const project = new TestProject({
    'config/providers.js': providers,
    'routes/web.js': webRoute('app.debug'),
  })

  test('prints its address, runs workers when asked, and stops cleanly on SIGTERM', async () => {
    const { child, address, done } = project.start('serve --port 0 --host 127.0.0.1 --with-workers', {
      env: { PORT: '1', HOST: '::1' },
    })
    const url = await address()
    expect(await fetchText(url)).toBe('false')
    child.kill('SIGTERM')
    const stdout = `work started\nAtomic is running at ${url}\nwork stopped\n`
    expect(await done).toEqual({ code: 0, stdout, stderr: '' })
  })

  test('a taken or impossible port is one sentence', async () => {
    const first = project.start('serve')
    const { port } = new URL(await first.address())
    expect(first.output.stdout).not.toContain('work started')
    expect(await project.run(`serve --port=${port}`)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Port \d+ is already in use.*\n$/),
    })
    expect((await project.run('serve --port 70000')).stderr).toMatch(/^--port is 70000\. It must be/)
  })
})

describe('dev', () => {
  test('prepares the application, reloads on a change, and survives a syntax error', async () => {
    const project = new TestProject(
      { 'config/providers.js': providers, 'routes/web.ts': webRoute('app.debug') },
      { tsx: true },
    )
    const { child, address, printed, done } = project.start('dev')
    const url = await address()
    const answers = (text: string) => until(async () => (await fetchText(url)) === text)
    await answers('true')

    project.write('routes/web.ts', 'export default (')
    await printed(/web\.ts:1[^]*starts again when a file changes/)
    project.write('routes/web.ts', webRoute('app.env.WORD'))
    await answers('undefined')
    project.write('.env', `${project.read('.env')}WORD=new`)
    await answers('new')

    child.kill('SIGINT')
    const { code, stdout } = await done
    expect(code).toBe(0)
    expect(stdout).toMatch(/^Wrote \.env with new keys\.\nmigrated\nwork started\n/)
    expect(stdout.match(/migrated/g)).toHaveLength(1)
    expect(await fetchText(url)).toBeUndefined()
  })

  test('leaves no server behind when it is killed', async () => {
    const { child, address, done } = new TestProject().start('dev')
    const url = await address()
    child.kill('SIGKILL')
    await done
    expect(await fetchText(url)).toBeUndefined()
  })

  test('does not turn debug on in production', async () => {
    const { printed, output } = new TestProject().start('dev', { env: { APP_ENV: 'production' } })
    await printed(/starts again/)
    expect(output.stderr).toContain('APP_ENV is production')
  })
})
