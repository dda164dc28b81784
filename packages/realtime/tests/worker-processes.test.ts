import { existsSync } from 'node:fs'
import { TestClient } from '@atomicjs/testing'
import { TestProject } from '../../cli/tests/project.ts'
import { dial, until } from './peers.ts'

const BUILT = new URL('../dist/index.js', import.meta.url).href

function script(body: string) {
  const project = new TestProject({
    'main.js': `import { Timer, Worker } from '${BUILT}'\n${body}\nawait Worker.runAll()`,
  })
  return Object.assign(() => project.spawn(process.execPath, ['main.js']), { project })
}

async function ask(address, line = 'who') {
  const peer = await dial(address)
  peer.socket.end(`${line}\n`)
  await peer.closed
  return peer.text.trim()
}

test('runs count processes, replaces one that dies, and stops them all gracefully', async () => {
  const run = script(`
    const worker = new Worker('text://127.0.0.1:0', { name: 'lines' })
    worker.count = 2
    worker.onWorkerStart = () => console.log('started', worker.id, process.pid)
    worker.onWorkerStop = () => console.log('stopped', worker.id)
    worker.onMessage = async (connection, line) => {
      if (line === 'die') process.exit(3)
      if (line === 'slow') await new Promise((resolve) => { process.once('SIGTERM', () => setTimeout(resolve, 50)); console.log('working') })
      connection.send(worker.id + ':' + process.pid)
    }
    new Worker().onWorkerStart = () => Timer.add(0.05, () => console.log('task run'))`)()
  const [, address] = await run.printed(/^lines +(text:\S+) +2 +\[OK\]\nnone +none +1 +\[OK\]$/m)
  await run.printed(/task run/)
  const seen = new Set<string>()
  const seeing = (count) => until(async () => seen.add(await ask(address)).size === count)
  await seeing(2)

  await ask(address, 'die')
  await run.printed(/#\d ended \(exit code 3\) and restarts/)
  await seeing(3)
  expect(new Set([...seen].map((who) => who[0]))).toEqual(new Set(['0', '1']))

  const slow = ask(address, 'slow')
  await run.printed(/working/)
  run.child.kill('SIGTERM')
  expect(await slow).toMatch(/^\d:\d+$/)
  const { code, stdout } = await run.done
  expect([code, stdout.match(/stopped \d/g).sort()]).toEqual([0, ['stopped 0', 'stopped 1']])
})

test('its processes end when the first one is killed, and the stale socket file is recovered', async () => {
  const launch = script(
    `new Worker('text://' + process.cwd() + '/a.sock', { count: 1 }).onMessage = (c) => c.send('here')`,
  )
  const first = launch()
  await first.printed(/\[OK\]/)
  first.child.kill('SIGKILL')
  // Resolves only once every process that shares its output has gone.
  await first.done
  expect(existsSync(launch.project.path('a.sock'))).toBe(true)

  const second = launch()
  expect(await ask((await second.printed(/text:\S+/))[0])).toBe('here')
  second.child.kill('SIGINT')
  expect([(await second.done).code, existsSync(launch.project.path('a.sock'))]).toEqual([0, false])
})

test('processes share sessions in files by default', async () => {
  const launch = script(`
    new Worker('http://127.0.0.1:0', { count: 2 }).onMessage = (connection, request) => {
      request.session().set(String(process.pid), true)
      connection.send(request.session().all())
    }`)
  const client = new TestClient((await launch().printed(/http:\S+/))[0])
  await until(async () => Object.keys((await client.get('/')).json).length === 2)
  expect(existsSync(launch.project.path('storage/sessions'))).toBe(true)
})

test('a process that cannot start fails the run with its reason', async () => {
  const { code, stderr } = await script(`
    new Worker('udp://127.0.0.1:0', { count: 2 }).onWorkerStart = ({ id }) => { if (id) throw new Error('No licence file') }`)()
    .done
  expect([code, stderr]).toEqual([1, expect.stringContaining('#1 could not start: No licence file')])
})
