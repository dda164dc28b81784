import cluster from 'node:cluster'
import { fileURLToPath } from 'node:url'
import type { Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { WITH_WORKERS } from './messages.ts'
import { Pool } from './pool.ts'

const MAX_WORKERS = 256
/** A terminal and a parent such as npm each send the same Ctrl-C. */
const REPEAT_MS = 1000

/** Supervises the workers until a signal stops them. This process never loads the application. */
export async function runPrimary(size: number, withWorkers: boolean, terminal: Terminal): Promise<void> {
  if (!Number.isInteger(size) || size < 1 || size > MAX_WORKERS) {
    throw new AtomicError(`--workers is ${size}. It must be a whole number from 1 to ${MAX_WORKERS}.`)
  }
  cluster.setupPrimary({
    exec: fileURLToPath(new URL('worker.js', import.meta.url)),
    args: withWorkers ? [WITH_WORKERS] : [],
  })
  const pool = new Pool(terminal)
  const stopRequested = new Promise<void>((resolve) => {
    let firstAt: number | undefined
    const onSignal = (): void => {
      if (Date.now() - (firstAt ??= Date.now()) > REPEAT_MS) pool.kill()
      resolve()
    }
    process.on('SIGINT', onSignal).on('SIGTERM', onSignal)
  })

  const started = pool.start(size)
  let queue = started.catch(() => undefined)
  let waiting = false
  process.on('SIGHUP', () => {
    // One more reload after the running one covers any number of signals.
    if (waiting) return
    waiting = true
    queue = queue.then(() => {
      waiting = false
      return pool.reload()
    })
  })

  let orderly: boolean
  try {
    await Promise.race([started.then(() => stopRequested), stopRequested])
  } finally {
    orderly = await pool.stop()
  }
  if (!orderly) throw new AtomicError('A worker did not finish its requests and jobs before it ended.')
}
