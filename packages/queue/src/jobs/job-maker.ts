import { createHash } from 'node:crypto'
import { AtomicError } from '@atomicjs/errors'
import type { NewJob } from '../drivers/driver.ts'
import type { Job } from './define-job.ts'
import { messageOf } from './errors.ts'
import { JobIds } from './job-ids.ts'
import { checkOptions, DEFAULTS, PUSH_OPTIONS, type JobOptions, type PushOptions } from './options.ts'
import { encodePayload, type Payload } from './payload.ts'

/** What applies to jobs that say nothing themselves. */
export interface JobDefaults extends Pick<JobOptions, 'attempts' | 'backoff' | 'timeout'> {
  /** In bytes. */
  maxPayload?: number
}

/** Checks what is pushed, and turns it into what drivers store. */
export class JobMaker {
  readonly #defaults: JobDefaults
  readonly #ids = new JobIds()

  constructor(defaults: JobDefaults) {
    this.#defaults = defaults
  }

  make(job: Job, data: unknown, options: PushOptions, currentRequestId?: string): NewJob {
    const { name, options: own } = job
    const defaults = this.#defaults
    checkOptions(name, options, PUSH_OPTIONS)
    checkSchema(job, data)

    const createdAt = Date.now()
    const dueAt = createdAt + Math.round((options.delay ?? 0) * 1000)
    const queue = options.queue ?? own.queue ?? 'default'
    const { key } = options
    const payload: Payload = {
      v: 1,
      data,
      attempts: options.attempts ?? own.attempts ?? defaults.attempts ?? DEFAULTS.attempts,
      backoff: options.backoff ?? own.backoff ?? defaults.backoff ?? DEFAULTS.backoff,
      timeout: options.timeout ?? own.timeout ?? defaults.timeout ?? DEFAULTS.timeout,
      ttl: options.ttl ?? own.ttl,
      key,
      requestId: options.requestId ?? currentRequestId,
      createdAt,
      dueAt,
    }
    return {
      id: this.#ids.next(createdAt),
      name,
      queue,
      createdAt,
      dueAt,
      priority: options.priority ?? own.priority ?? 0,
      payload: encodePayload(name, payload, defaults.maxPayload ?? DEFAULTS.maxPayload),
      dedupe:
        key &&
        createHash('sha256')
          .update(JSON.stringify([queue, name, key]))
          .digest('base64url'),
    }
  }
}

function checkSchema({ name, schema }: Job, data: unknown): void {
  try {
    schema?.parse(data)
  } catch (cause) {
    const { issues } = Object(cause) as { issues?: { path?: PropertyKey[]; message: string }[] }
    const problems = issues
      ?.slice(0, 5)
      .map(({ path = [], message }) => `${['data', ...path.map(String)].join('.')}: ${message}`)
    throw new AtomicError(
      `The data of the job "${name}" does not fit its schema. ${problems?.join('; ') ?? messageOf(cause)}`,
      { cause },
    )
  }
}
