import { AtomicError } from '@atomicjs/errors'
import type { Api } from './api.ts'
import type { Entry, Fields } from './types.ts'

const MAX_CHANGES = 100
const ACTIONS = ['create', 'update', 'delete'] as const

type Action = (typeof ACTIONS)[number]
type Outcome = Entry & { error?: { code: string; message: string } }

export interface Batch<T> {
  create?: readonly Fields<T>[]
  update?: readonly (Fields<T> & { id: number })[]
  /** Deleted permanently, since a batch cannot move entries to the trash. */
  delete?: readonly number[]
}

export interface BatchResult<T> extends Record<Action, T[]> {
  /** `index` is the place in the list that you gave for this action. */
  failed: { action: Action; index: number; code: string; message: string }[]
}

/** One request of a batch failed as a whole. `done` holds the outcome of those before it. */
export class BatchError extends AtomicError {
  constructor(
    message: string,
    readonly done: BatchResult<Entry>,
    cause: unknown,
  ) {
    super(message, { cause })
  }
}

export async function runBatch<T extends Entry>(
  api: Api,
  path: string,
  batch: Batch<T>,
): Promise<BatchResult<T>> {
  const changes = ACTIONS.flatMap((action) =>
    (batch[action] ?? []).map((value: unknown, index) => ({ action, index, value })),
  )
  const result: BatchResult<T> = { create: [], update: [], delete: [], failed: [] }

  for (let start = 0; start < changes.length; start += MAX_CHANGES) {
    const part = changes.slice(start, start + MAX_CHANGES)
    const of = (action: Action): typeof changes => part.filter((change) => change.action === action)
    const json = Object.fromEntries(ACTIONS.map((action) => [action, of(action).map(({ value }) => value)]))
    const { body } = await api
      .call<Partial<Record<Action, Outcome[]>>>('POST', `${path}/batch`, { json })
      .catch((error: Error) => {
        const progress = `The batch stopped after ${start} of ${changes.length} changes.`
        throw new BatchError(`${progress} ${error.message}`, result, error)
      })

    for (const action of ACTIONS) {
      for (const [place, { index }] of of(action).entries()) {
        const outcome = body[action]?.[place]
        const { code, message } = outcome?.error ?? { code: 'no_answer', message: 'The shop left it out.' }
        if (outcome && !outcome.error) result[action].push(outcome as T)
        else result.failed.push({ action, index, code, message })
      }
    }
  }
  return result
}
