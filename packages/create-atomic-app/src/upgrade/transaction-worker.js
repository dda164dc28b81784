// The process that changes the application. See transaction.js.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { killGroup, spawnArguments } from '../programs.js'
import { Journal } from './journal.js'

const interruption = new AbortController()
const abort = () => interruption.abort(new Error('The upgrade was interrupted.'))
for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, abort)
process.on('message', (message) => message === 'abort' && abort())

const [transaction] = await once(process, 'message')
const failure = await carryOut(transaction).catch((/** @type {Error} */ error) => error.message)
if (process.connected) process.send?.({ outcome: { failure } }, () => process.exit())

/** @param {import('./transaction.js').Transaction} transaction */
async function carryOut({ root, files, steps }) {
  const journal = new Journal(root)
  journal.apply(files)
  try {
    for (const step of steps) await runStep(step, root)
    interruption.signal.throwIfAborted()
  } catch (error) {
    try {
      journal.rollBack()
    } catch (cause) {
      // No message is sent, so that the parent does not report the application as restored.
      console.error(`The upgrade could not be undone: ${String(cause)}. Correct that, and run it again.`)
      process.exit(1)
    }
    throw error
  }
  try {
    journal.commit()
  } catch (cause) {
    console.error(`The upgrade is done, but its backups could not be deleted: ${String(cause)}`)
  }
}

/** @param {import('./transaction.js').Step} step @param {string} cwd */
async function runStep({ command, advice, env, seconds }, cwd) {
  interruption.signal.throwIfAborted()
  const [name, args, options] = spawnArguments(command, cwd)
  // In a group of its own, so that install scripts end with it and write nothing after the rollback.
  const child = spawn(name, args, {
    ...options,
    env: { ...options.env, ...env },
    detached: !options.shell,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  if (process.connected) process.send?.({ running: child.pid }, () => undefined)
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text))
  const kill = () => child.pid && killGroup(child.pid)
  interruption.signal.addEventListener('abort', kill)
  const giveUp = () => {
    output += `It had not finished after ${seconds} seconds.\n`
    kill()
  }
  const timer = seconds && setTimeout(giveUp, seconds * 1000)
  const [status] = await once(child, 'close').catch((error) => [(output = `${error.message}\n`)])
  clearTimeout(timer)
  interruption.signal.removeEventListener('abort', kill)

  interruption.signal.throwIfAborted()
  if (status !== 0) throw new Error(`${output}\n"${command.join(' ')}" failed. ${advice}`)
}
