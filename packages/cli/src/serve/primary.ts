import cluster from 'node:cluster'
import type { Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { WITH_WORKERS } from './messages.ts'
import { Pool } from './pool.ts'
import { trackRelease } from './release.ts'

const MAX_WORKERS = 256
/** One Ctrl-C can arrive twice, from the terminal and from a parent such as npm. Signals this close count as one. */
const REPEAT_MS = 1000

/** Supervises the workers until a signal stops them. This process never loads the application. */
export async function runPrimary(
  root: string,
  size: number,
  withWorkers: boolean,
  terminal: Terminal,
): Promise<void> {
  if (!Number.isInteger(size) || size < 1 || size > MAX_WORKERS) {
    throw new AtomicError(`--workers is ${size}. It must be a whole number from 1 to ${MAX_WORKERS}.`)
  }
  cluster.setupPrimary({ args: withWorkers ? [WITH_WORKERS] : [] })
  const pool = new Pool(terminal, trackRelease(root))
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
