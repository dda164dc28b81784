import { spawn, type ChildProcess } from 'node:child_process'
import { AtomicError } from '@atomicjs/errors'

export interface ExecOptions {
  /** The application's root unless given. */
  cwd?: string
  /** Added to this process's variables. */
  env?: Readonly<Record<string, string>>
}

const KILL_AFTER = 1000
const GROUPS = process.platform !== 'win32'

/** Runs a program with no shell. An abort ends it together with whatever it has started. */
export function exec(
  command: string,
  args: readonly string[],
  { cwd, env, signal, print }: ExecOptions & { signal: AbortSignal; print: (text: string) => void },
): Promise<void> {
  signal.throwIfAborted()
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: GROUPS,
    })
    const end = (): void => terminate(child)
    signal.addEventListener('abort', end)
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', print)
    child.on('error', (cause: NodeJS.ErrnoException) => {
      const hint = /\s/.test(command)
        ? 'There is no shell: give the arguments as a list.'
        : 'Check its path and cwd.'
      reject(new AtomicError(`Cannot start ${JSON.stringify(command)} (${cause.code}). ${hint}`, { cause }))
    })
    child.on('close', (code, killedBy) => {
      signal.removeEventListener('abort', end)
      if (code === 0) return resolve()
      reject(
        new AtomicError(`${command} ${killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`}.`),
      )
    })
  })
}

function terminate(child: ChildProcess): void {
  const send = (signal: NodeJS.Signals): void => {
    try {
      if (GROUPS && child.pid) process.kill(-child.pid, signal)
      else child.kill(signal)
    } catch {
      // It has ended already.
    }
  }
  send('SIGTERM')
  const timer = setTimeout(() => {
    send('SIGKILL')
    // Something that left the group may still hold the pipes open.
    child.stdout?.destroy()
    child.stderr?.destroy()
  }, KILL_AFTER)
  child.once('close', () => clearTimeout(timer))
}
