import { setImmediate, setTimeout } from 'node:timers/promises'
import type { App } from '@atomicjs/core'
import { AtomicError, ErrorHandler } from '@atomicjs/errors'
import { Project } from '../project/project.ts'
import { printable } from '../terminal/printable.ts'

/** Time for connections to close after running work has had `SHUTDOWN_TIMEOUT`. */
const CLOSING_SECONDS = 3

/** Does a process's whole work, reports its failure, and exits whatever timers or sockets were left open. */
export async function runToExit(work: (project: Project) => Promise<unknown>): Promise<never> {
  prepareProcess()
  const project = new Project()
  for (const step of [() => work(project), () => project.app && shutDown(project.app)]) {
    try {
      await Promise.race([step(), stalled()])
    } catch (error) {
      process.exitCode = 1
      await report(error, project)
    }
  }
  // After a signal the application exits in this turn, with the signal's status.
  await setImmediate()
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((flushed) => stream.write('', flushed))
  }
  process.exit()
}

function prepareProcess(): void {
  // Node 22 and later keep compiled code between runs.
  const nodeModule = process.getBuiltinModule('node:module') as { enableCompileCache?(): unknown }
  nodeModule.enableCompileCache?.()

  // A closed pipe or terminal, as after `| head`, must not stop a command half-way.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error
    })
  }
}

async function report(error: unknown, project: Project): Promise<void> {
  const app =
    project.app ?? (project.bootFailure ? await project.configured().catch(() => undefined) : undefined)
  const errors = app?.errors ?? (await handlerWithoutApp())
  errors.handleCommand(error, { write: (text) => process.stderr.write(printable(text)) })
}

async function handlerWithoutApp(): Promise<ErrorHandler> {
  const redactor = new (await import('@atomicjs/core')).Redactor()
  const ignore = (): void => undefined
  return new ErrorHandler({ log: { warn: ignore, error: ignore }, redact: (text) => redactor.text(text) })
}

async function shutDown(app: App): Promise<void> {
  const { appSettings } = await import('@atomicjs/core')
  const seconds = app.settings(appSettings).shutdownTimeout + CLOSING_SECONDS
  if (await Promise.race([app.shutdown(), setTimeout(seconds * 1000, true)])) {
    throw new AtomicError(
      `Shutdown did not finish in ${seconds} s. Look for a plugin whose shutdown() hangs.`,
    )
  }
}

/** Rejects when the event loop runs empty before the command ends. Node would otherwise exit with no message. */
function stalled(): Promise<never> {
  const message =
    'The command waits for a promise that nothing is left to settle. Look for a missing resolve().'
  return new Promise((_, reject) => process.once('beforeExit', () => reject(new AtomicError(message))))
}
