import type { Terminal } from '@atomicjs/core'
import { AtomicError, HttpError } from '@atomicjs/errors'
import type { JobFilter } from '../drivers/driver.ts'
import type { Queue } from '../queue.ts'

interface Selection extends JobFilter {
  ids: string[]
  force?: boolean
}

export async function retry(queue: Queue, terminal: Terminal, selection: Selection): Promise<void> {
  const ids = await select(queue, { ...selection, state: selection.ids.length > 0 ? undefined : 'failed' })
  await each(ids, terminal, 'Retried', (id) => queue.retry(id))
}

export async function cancel(queue: Queue, terminal: Terminal, selection: Selection): Promise<void> {
  const ids = await select(queue, selection)
  if (selection.state && ids.length > 0)
    await terminal.confirm(`Cancel ${count(ids.length)}?`, selection.force)
  await each(ids, terminal, 'Cancelled', async (id) => {
    if ((await queue.cancel(id)) === 'cancel_requested')
      terminal.line(`${id} is running, and has been asked to stop.`)
  })
}

export async function remove(queue: Queue, terminal: Terminal, selection: Selection): Promise<void> {
  const ids = await select(queue, selection)
  if (ids.length > 0) await terminal.confirm(`Delete ${count(ids.length)} for good?`, selection.force)
  await each(ids, terminal, 'Deleted', (id) => queue.delete(id))
}

/** The given ids, or those of all matching jobs, the oldest first. */
async function select(queue: Queue, { ids, state, queue: queueName, name }: Selection): Promise<string[]> {
  if (ids.length > 0) {
    if (state ?? queueName ?? name) throw new AtomicError('Give either job ids or filters, not both.')
    return [...new Set(ids)]
  }
  if (!state) throw new AtomicError('Say which jobs: give their ids, or --state.')
  const found: string[] = []
  let cursor: string | undefined
  do {
    const page = await queue.list({ state, queue: queueName, name, cursor, limit: 200 })
    found.push(...page.jobs.map(({ id }) => id))
    cursor = page.next
  } while (cursor)
  return found.reverse()
}

/** One job that refuses does not stop the others, but fails the command. */
async function each(
  ids: string[],
  terminal: Terminal,
  done: string,
  change: (id: string) => Promise<void>,
): Promise<void> {
  if (ids.length === 0) return terminal.line('No job matches.')
  const refusals: string[] = []
  const progress = terminal.progress(done)
  try {
    for (const [index, id] of ids.entries()) {
      await change(id).catch((error: unknown) => {
        if (!(error instanceof HttpError) || error.status >= 500) throw error
        refusals.push(error.message)
      })
      progress.update(index + 1, ids.length)
    }
  } finally {
    progress.finish()
  }
  if (refusals.length < ids.length) terminal.line(`${done} ${count(ids.length - refusals.length)}.`)
  const more = refusals.length > 10 ? [`The same goes for ${refusals.length - 10} more.`] : []
  if (refusals.length > 0) throw new AtomicError([...refusals.slice(0, 10), ...more].join('\n'))
}

function count(jobs: number): string {
  return jobs === 1 ? '1 job' : `${jobs} jobs`
}
