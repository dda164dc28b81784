import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { get } from 'node:http'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'

export const run = promisify(execFile)
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9)

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The median of the ratios round by round, with the lowest and highest. */
export function ratio(values, baseline) {
  const ratios = values.map((value, round) => value / baseline[round])
  return `${median(ratios).toFixed(2)}× (${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)})`
}

/** Takes one sample of each subject in every round, starting from a different one each time. */
export async function interleave(subjects, sample, rounds = ROUNDS) {
  const samples = new Map(subjects.map((subject) => [subject, []]))
  for (let round = 0; round < rounds; round++) {
    const first = round % subjects.length
    for (const subject of [...subjects.slice(first), ...subjects.slice(0, first)]) {
      samples.get(subject).push(await sample(subject))
    }
  }
  return samples
}

/** Starts a Node server on core 0 and resolves once it has answered at `path`. */
export async function startServer(args, env, path) {
  const port = await freePort()
  const began = performance.now()
  const child = spawn('taskset', ['-c', '0', process.execPath, ...args], {
    env: { PATH: process.env.PATH, NODE_ENV: 'production', HOST: '127.0.0.1', PORT: port, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const exited = once(child, 'exit')
  const url = `http://127.0.0.1:${port}`
  const stop = () => (child.kill(), exited)

  while (!(await answers(url + path))) {
    if (child.exitCode !== null || performance.now() - began > 60_000) {
      await stop()
      throw new Error(`${args.join(' ')} did not start.`)
    }
    await sleep(2)
  }
  const status = () => readFileSync(`/proc/${child.pid}/status`, 'utf8')
  return {
    url,
    stop,
    startMs: performance.now() - began,
    megabytes: () => Number(/VmRSS:\s+(\d+)/.exec(status())[1]) / 1024,
    cpuSeconds: () => {
      const [user, system] = readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(' ').slice(13, 15)
      return (Number(user) + Number(system)) / 100
    },
  }
}

function answers(url) {
  return new Promise((resolve) => {
    get(url, { agent: false }, (response) => resolve(response.resume().statusCode === 200)).on('error', () =>
      resolve(false),
    )
  })
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}
