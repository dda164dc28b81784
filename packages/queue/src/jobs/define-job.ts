import type { App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { checkName, checkOptions, JOB_OPTIONS, type JobOptions } from './options.ts'

/** Job names and their data. Add yours with `declare module '@atomicjs/queue'`. */
export interface JobMap {}

export type JobName = keyof JobMap | (string & {})

/** The data of a job, given the job or its name. */
export type DataOf<J> = J extends Job<infer Data> ? Data : J extends keyof JobMap ? JobMap[J] : unknown

export interface JobContext {
  readonly id: string
  /** Counts from 1. */
  readonly attempt: number
  readonly attempts: number
  /** Aborts on a timeout, a cancellation, a lost lease, and when shutdown can wait no longer. */
  readonly signal: AbortSignal
  /** Stores how far the job has come, from 0 to 100. A failure to store it does not fail the job. */
  readonly progress: (percent: number, note?: string) => Promise<void>
  readonly app: App
}

interface Schema<Parsed> {
  parse(value: unknown): Parsed
}

/** One that also declares what it accepts, as zod's do. With defaults or transforms, that is not what it returns. */
interface TypedSchema<Data, Parsed> extends Schema<Parsed> {
  readonly '~standard': { readonly types?: { readonly input: Data } | undefined }
}

interface Extras<Data, Parsed = Data> {
  /** A zod schema or the like. `push` refuses what it rejects, and the handler gets what it returns. */
  schema?: Schema<Parsed>
  /** Called with the data as pushed, once the job has failed for good. */
  failed?(data: Data, error: unknown, context: Pick<JobContext, 'id' | 'app'>): unknown
}

/** `Data` is what is pushed. */
export interface Job<Data = unknown> extends Extras<Data, unknown> {
  readonly name: string
  readonly options: JobOptions
  handle(data: Data, context: JobContext): unknown
}

const BRAND = Symbol.for('atomic.job')

/** Declares a job. It fails by throwing, and what it returns is kept as its result. */
export function defineJob<Name extends string, Data extends DataOf<Name>, Parsed>(
  name: Name,
  handle: (data: Parsed, context: JobContext) => unknown,
  definition: JobOptions & Omit<Extras<Data>, 'schema'> & { schema: TypedSchema<Data, Parsed> },
): Job<Data>
/** Declares a job. It fails by throwing, and what it returns is kept as its result. */
export function defineJob<Name extends string, Data extends DataOf<Name> = DataOf<Name>>(
  name: Name,
  handle: (data: Data, context: JobContext) => unknown,
  definition?: JobOptions & Extras<Data>,
): Job<Data>
export function defineJob(
  name: string,
  handle: Job['handle'],
  definition: JobOptions & Extras<unknown> = {},
): Job {
  checkName('job', name)
  if (typeof handle !== 'function') {
    throw new AtomicError(
      `The job "${name}" has no handler. Write defineJob('${name}', async (data) => { … }).`,
    )
  }
  const { schema, failed, ...options } = definition as JobOptions & Record<keyof Extras<unknown>, never>
  checkOptions(name, options, JOB_OPTIONS)
  return Object.assign({ name, options, handle, schema, failed }, { [BRAND]: true })
}

export function isJob(value: unknown): value is Job {
  return typeof value === 'object' && value !== null && BRAND in value
}
