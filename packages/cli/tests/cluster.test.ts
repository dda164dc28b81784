import { renameSync, rmSync, symlinkSync } from 'node:fs'
import { Agent, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { BINARY, fetchText, TestProject, until } from './project.ts'

const routes = (release: string) => `
  import { existsSync } from 'node:fs'
  import { setTimeout } from 'node:timers/promises'
  export default (router) => {
    router.route('GET|POST /', (req, res) => res.send('${release} ' + process.pid))
    router.route('GET /slow', async (req, res) => {
      console.log('slow began')
      while (!existsSync('finish')) await setTimeout(10)
      res.send('finished')
    })
  }`

async function serve(workers: number) {
  const project = new TestProject({ 'routes/web.js': routes('old') })
  const server = project.start(`serve --workers ${workers}`)
  const url = await server.address()
  /** Asks until that many different workers have answered. */
  const pids = async (count: number, except?: number) => {
    const seen = new Set<number>()
    await until(async () => {
      const pid = Number((await fetchText(url))?.split(' ')[1])
      if (pid && pid !== except) seen.add(pid)
      return seen.size === count
    })
    return [...seen]
  }
  return { ...server, project, url, pids }
}

test('shares one port between workers, and replaces one that dies', async () => {
  const { pids, output } = await serve(2)
  const [victim, survivor] = await pids(2)
  process.kill(victim!, 'SIGKILL')
  await until(() => output.stderr.includes(`Worker ${victim} ended (SIGKILL)`))
  expect(await pids(2, victim)).toContain(survivor)
  expect(output.stdout.match(/running at/g)).toHaveLength(1)
})

test('waits longer after each failed replacement, and recovers', async () => {
  const { project, pids, printed } = await serve(2)
  const [victim] = await pids(2)
  project.write('routes/web.js', 'export default (')
  process.kill(victim!, 'SIGKILL')
  await printed(/\(code 1\)\. Another starts in 0\.5 s/)
  project.write('routes/web.js', routes('new'))
  expect(await pids(2, victim)).not.toContain(victim)
})

test('stops at once, with the reason said once, when the first boot fails', async () => {
  const { code, stderr } = await new TestProject().run('serve --workers 4', { env: { BODY_LIMIT: 'lots' } })
  expect(code).toBe(1)
  expect(stderr).toMatch(/^BODY_LIMIT is "lots".*\nA worker could not start, so the server stops\.\n$/)
})

test.each(['0', '1.5', '257'])('refuses --workers %s', async (count) => {
  expect((await new TestProject().run(`serve --workers ${count}`)).stderr).toContain('from 1 to 256')
})

test('SIGHUP brings in new code with no failed request, on kept-alive and new connections', async () => {
  const { project, url, child, printed } = await serve(2)
  const answers: string[] = []
  let running = true
  const clients = [true, true, true, false].map(async (keepAlive) => {
    const agent = new Agent({ keepAlive })
    while (running) {
      const answer = new Promise<string>((resolve, reject) =>
        request(url, { method: 'POST', agent }, (res) => resolve(text(res)))
          .on('error', reject)
          .end(),
      )
      answers.push(await answer.catch((error) => `failed: ${error.code}`))
    }
    agent.destroy()
  })

  await until(() => answers.length > 20)
  project.write('routes/web.js', routes('new'))
  child.kill('SIGHUP')
  await printed(/Reloaded 2 workers/).finally(() => (running = false))
  await Promise.all(clients)
  expect(new Set(answers.map((answer) => answer.replace(/ \d+$/, '')))).toEqual(new Set(['old', 'new']))
  expect([await fetchText(url), await fetchText(url)].join()).toMatch(/^new \d+,new \d+$/)
})

describe('behind a `current` symlink', () => {
  function deploy(start: (current: string) => [binary: string, env?: Record<string, string>]) {
    const [site, old, next] = [
      new TestProject(),
      ...['old', 'new'].map((name) => new TestProject({ 'routes/web.js': routes(name) })),
    ]
    const point = (target: string) => {
      symlinkSync(target, site.path('next'))
      renameSync(site.path('next'), site.path('current'))
    }
    point(old.root)
    const [binary, env] = start(site.path('current'))
    const server = site.spawn(process.execPath, [binary, 'serve', '--workers', '1'], { cwd: 'current', env })
    return { ...server, old, next, point }
  }

  test.each([
    ['a shell', (current) => [BINARY, { PWD: current }]],
    ['a service manager', (current) => [`${current}/node_modules/@atomicjs/cli/bin/atomic.js`]],
  ])('a server started by %s reloads into the new release', async (_, start) => {
    const { address, child, printed, old, next, point } = deploy(start)
    const url = await address()
    point(next.root)
    rmSync(old.root, { recursive: true })
    child.kill('SIGHUP')
    await printed(/Reloaded 1 worker/)
    expect(await fetchText(url)).toMatch(/^new /)
  })

  test('only a reload to a complete release leaves the old one', async () => {
    const { address, child, printed, next, point, output } = deploy((current) => [BINARY, { PWD: current }])
    const url = await address()
    point(next.path('missing'))
    child.kill('SIGHUP')
    await printed(/no longer leads to an application\. Nothing was reloaded/)
    point(next.root)
    rmSync(next.path('node_modules'), { recursive: true })
    child.kill('SIGHUP')
    await printed(/are not installed\. Nothing was reloaded/)

    process.kill(Number((await fetchText(url)).split(' ')[1]), 'SIGKILL')
    await printed(/Another starts/)
    const latest = () => [...output.stdout.matchAll(/running at (\S+)/g)].at(-1)[1]
    expect(await until(() => fetchText(latest()))).toMatch(/^old /)
  })
})

test('a release that cannot boot leaves the old workers serving', async () => {
  const { project, child, printed, pids } = await serve(2)
  const before = await pids(2)
  project.write('routes/web.js', 'export default (')
  child.kill('SIGHUP')
  await printed(/The reload stopped after 0 of 2 workers/)
  expect(new Set(await pids(2))).toEqual(new Set(before))
})

test.each([
  ['SIGTERM', 0],
  ['SIGKILL', null],
] as const)(
  'after %s to the primary, a running request finishes and no worker stays',
  async (signal, code) => {
    const { project, url, child, printed, done } = await serve(2)
    const slow = fetchText(`${url}/slow`)
    await printed(/slow began/)
    // Connections keep arriving as it stops, and none may be left waiting for the slow request to end.
    const refused = Array.from({ length: 4 }, async () => {
      while ((await fetchText(url)) !== undefined);
    })
    await Promise.all(Array.from({ length: 20 }, () => fetchText(url)))
    child.kill(signal)
    await Promise.all(refused)
    project.write('finish', '')
    expect(await slow).toBe('finished')
    // The pipes close only when every worker has gone.
    expect(await done).toMatchObject({ code, stderr: '' })
  },
)

test('a connection on its way to a worker that dies is not left hanging', async () => {
  const { url, pids } = await serve(2)
  const [victim] = await pids(2)
  process.kill(victim!, 'SIGSTOP')
  // Workers take connections in turn, so one of these waits for the stopped one.
  const settled: unknown[] = []
  for (const _ of [1, 2, 3]) void fetchText(url).then((answer) => settled.push(answer))
  await until(() => settled.length === 2).finally(() => process.kill(victim!, 'SIGKILL'))
  await until(() => settled.length === 3)
  expect(settled.filter(Boolean)).toHaveLength(2)
})
