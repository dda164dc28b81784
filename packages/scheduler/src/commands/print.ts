import type { App, Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { hasFailed, messageOf, type TaskResult, type TaskStatus } from '../result.ts'
import { Zone } from '../timing/zone.ts'

const NO_TASKS = 'No task is scheduled. Add one to routes/schedule.ts.'
const REASONS = { condition: 'a condition said so', overlap: 'its last run is still going' }

/** Throws if any of the runs failed. */
export function printResults(app: App, terminal: Terminal, results: TaskResult[], json: boolean): void {
  const redact = (text: string): string => app.log.redactor.text(text)
  if (json) {
    terminal.json(
      results.map((result) => ({
        ...result,
        error: hasFailed(result) ? redact(messageOf(result.error)) : undefined,
        output: result.output && redact(result.output),
      })),
    )
  } else if (results.length === 0) terminal.line('No task is due.')
  else
    for (const result of results)
      terminal.line(redact([describe(result), result.output ?? ''].join('\n').trimEnd()))

  const failed = new Set(results.filter(hasFailed).map(({ name }) => name))
  if (failed.size > 0)
    throw new AtomicError(`Failed: ${[...failed].join(', ')}. The schedule log has the details.`)
}

export function printStatus(terminal: Terminal, tasks: TaskStatus[], json: boolean): void {
  if (json) return terminal.json(tasks)
  const rows = tasks.map(({ name, expression, timezone, nextRun, lastRun }) => ({
    task: name,
    schedule: expression,
    zone: timezone,
    'next run': wallTime(nextRun, timezone),
    'last run': lastRun ? wallTime(lastRun.startedAt, timezone) : 'never',
    result:
      lastRun && [lastRun.state, lastRun.duration === null ? [] : `(${lastRun.duration} s)`].flat().join(' '),
  }))
  terminal.table(rows, NO_TASKS)
  for (const { name, lastRun } of tasks) if (lastRun?.error) terminal.line(`${name}: ${lastRun.error}`)
  if (tasks.some(({ overdue }) => overdue)) {
    terminal.warn('Tasks are overdue, so no scheduler seems to be running. Start "atomic schedule/work".')
  }
}

/** Reads the store first, so that a missing table ends the command instead of failing every minute. */
export async function follow(app: App, terminal: Terminal): Promise<void> {
  const { length } = await app.scheduler.status()
  terminal.line(
    length > 0 ? `Scheduling ${length} ${length === 1 ? 'task' : 'tasks'}. Ctrl-C stops.` : NO_TASKS,
  )
  for (const event of ['schedule.succeeded', 'schedule.failed'] as const) {
    app.events.on(event, (result) =>
      terminal.line(`${new Date().toISOString()} ${app.log.redactor.text(describe(result))}`),
    )
  }
}

export async function chooseTask(app: App, terminal: Terminal): Promise<string> {
  const { names } = app.scheduler
  if (names.length === 0) throw new AtomicError(NO_TASKS)
  if (!terminal.interactive) throw new AtomicError(`Name the task to run: ${names.join(', ')}.`)
  names.forEach((name, index) => terminal.line(`${index + 1}. ${name}`))
  const answer = (await terminal.ask('Which task?')).trim()
  return names[Number(answer) - 1] ?? answer
}

function describe({ name, state, duration, error, reason }: TaskResult): string {
  if (reason) return `${name} was skipped: ${REASONS[reason]}.`
  return state === 'succeeded'
    ? `${name} succeeded in ${duration} s.`
    : `${name} failed after ${duration} s: ${messageOf(error)}`
}

function wallTime(date: Date, zone: string): string {
  const wall = new Date(date.getTime() + new Zone(zone).offsetAt(date.getTime()))
  return wall.toISOString().slice(0, 16).replace('T', ' ')
}
