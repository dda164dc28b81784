import { basename, resolve } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import type { ExecOptions } from './running/exec.ts'
import type { Draft, TaskContext } from './task.ts'

type Work = Pick<Draft, 'kind' | 'label' | 'work' | 'check'>

/** The options of the queue's `push`. */
export interface JobOptions {
  queue?: string
  priority?: number
  attempts?: number
  backoff?: number | readonly number[]
  timeout?: number
  ttl?: number
  delay?: number
  /** While a job with this key is unfinished, no other is pushed. */
  key?: string
}

/** What the queue package's `defineJob` returns. */
export interface DefinedJob<Data> {
  name: string
  handle(data: Data, context: never): unknown
}

export type JobArguments<Data> = undefined extends Data
  ? [data?: Data, options?: JobOptions]
  : [data: Data, options?: JobOptions]

/** What `job` needs. The queue package's `Queue` fits. */
export interface TaskQueue {
  has(name: string): boolean
  push(name: string, data: never, options: JobOptions): Promise<unknown>
}

export function callWork(work: (context: TaskContext) => unknown): Work {
  return {
    kind: 'call',
    label: work?.name ?? '',
    work: (context) => work(context),
    check() {
      if (typeof work !== 'function')
        throw new AtomicError('call() takes a function: write call(() => work()).')
    },
  }
}

export function jobWork(
  job: string | { name: string },
  data: unknown,
  options: JobOptions,
  queueOf: () => TaskQueue | undefined,
): Work {
  const name = typeof job === 'string' ? job : String(job?.name)
  return {
    kind: 'job',
    label: name,
    work: () => queueOf()?.push(name, data as never, options),
    check() {
      const queue = queueOf()
      if (!queue) throw new AtomicError('job() needs a queue. List QueuePlugin in config/providers.ts.')
      if (!queue.has(name))
        throw new AtomicError(`No job is named "${name}". Register it, or correct the name.`)
    },
  }
}

export function execWork(command: string, args: readonly string[], options: ExecOptions, root = '.'): Work {
  return {
    kind: 'exec',
    // Without the arguments, which may hold a password.
    label: basename(String(command)),
    async work({ signal }, print) {
      const { exec } = await import('./running/exec.ts')
      await exec(command, args, { ...options, cwd: resolve(root, options.cwd ?? '.'), signal, print })
    },
    check() {
      if (command && Array.isArray(args) && [command, ...args].every((word) => typeof word === 'string'))
        return
      throw new AtomicError(
        "exec() takes a program and a list of strings: exec('tar', ['-czf', 'out.tgz', 'in']).",
      )
    },
  }
}
