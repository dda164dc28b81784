import { fork } from 'node:child_process'
import { once } from 'node:events'
import { killGroup, Refusal } from '../programs.js'
import { Journal } from './journal.js'

/**
 * @typedef {object} Step A program that must succeed.
 * @property {string[]} command
 * @property {string} advice What to say if it fails.
 * @property {Record<string, string>} [env] Variables on top of this process's.
 * @property {number} [seconds] How long it may take.
 */

/**
 * @typedef {object} Transaction
 * @property {string} root
 * @property {Map<string, Buffer | string | null>} files The new contents by path. Null removes a file or folder.
 * @property {Step[]} steps Run in order, once the files are written.
 */

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Carries out all of a transaction or none of it. The work is done by a process in a group of its own, which
 * undoes it even if this one is killed or its terminal is closed.
 * @param {Transaction} transaction
 */
export async function runTransaction(transaction) {
  const worker = fork(new URL('transaction-worker.js', import.meta.url), {
    detached: true,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  /** @type {{ running?: number, outcome?: { failure?: string } }} */
  const reported = {}
  worker.on('message', (message) => Object.assign(reported, message))
  const abort = () => worker.connected && worker.send('abort', () => undefined)
  for (const signal of SIGNALS) process.on(signal, abort)
  worker.send(transaction)
  await once(worker, 'close')
  for (const signal of SIGNALS) process.off(signal, abort)

  const { running, outcome } = reported
  if (outcome && !outcome.failure) return
  // The worker itself was killed, so its install may still be writing.
  if (!outcome && running) killGroup(running)
  if (!outcome && !new Journal(transaction.root).recover())
    throw new Refusal('The upgrade was ended from outside. Run it again.')
  throw new Refusal(
    `${outcome?.failure ?? 'The upgrade was interrupted.'}\nThe upgrade was undone, and the application is as it was.`,
  )
}
