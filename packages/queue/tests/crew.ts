import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineJob } from '@atomicjs/queue'
import { makeFolder } from '../../../tests/support/folder.ts'
import { boot, until, type Env } from './support.ts'

const WORKER = fileURLToPath(new URL('fixtures/worker.mjs', import.meta.url))

const alive = new Set<ChildProcess>()
afterEach(() => Promise.all([...alive].map((child) => (child.kill('SIGKILL'), once(child, 'exit')))))

/** An application that pushes, and real worker processes on the same queue. */
export async function crew(env: Env) {
  const root = makeFolder({ runs: '' })
  const app = await boot(
    env,
    defineJob('task', () => Promise.reject(new Error('Only the workers run this.'))),
  )
  const lines = (event: string) =>
    readFileSync(join(root, 'runs'), 'utf8')
      .split('\n')
      .map((line) => line.split(' '))
      .flatMap(([kind, id, pid]) => (kind === event ? { id, pid: Number(pid) } : []))

  return {
    app,
    starts: () => lines('start'),
    ends: () => lines('end'),
    /** A file that jobs can wait for. */
    signal: join(root, 'go'),
    go: () => writeFileSync(join(root, 'go'), ''),

    hire: (more: Env = {}) => {
      const own = { APP_ENV: 'test', LOG_DRIVER: 'stdout', QUEUE_POLL: '0.05', RUNS: join(root, 'runs') }
      const child = spawn(process.execPath, [WORKER], {
        cwd: root,
        env: { ...own, ...env, ...more },
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      alive.add(child.once('exit', () => alive.delete(child)))
      let log = ''
      child.stdout.on('data', (chunk) => (log += chunk))
      return Object.assign(child, {
        log: () => log,
        exited: once(child, 'close').then(([code, signal]) => code ?? signal),
        ready: () => until(async () => (await app.queue.workers()).some(({ pid }) => pid === child.pid)),
      })
    },
  }
}
