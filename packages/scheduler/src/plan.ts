import { AtomicError } from '@atomicjs/errors'
import { messageOf } from './result.ts'
import type { Draft, Task } from './task.ts'
import { minuteOfDay } from './timing/combine.ts'
import { Timetable } from './timing/timetable.ts'
import { DAY, MINUTE } from './timing/zone.ts'

export interface Defaults {
  /** UTC unless given. */
  timezone?: string
  /** Seconds a run may take. 300 unless given. */
  timeout?: number
  /** Seconds by which a run may be late. A day unless given. */
  catchUp?: number
}

/** A task that has been checked. */
export interface Plan extends Draft {
  name: string
  timeout: number
  catchUp: number
  timetable: Timetable
  /** Whether `between` and `unlessBetween` let a slot through. */
  allows(slot: number): boolean
}

export const MAX_TIMEOUT = 7 * 86_400
export const MAX_CATCH_UP = 366 * 86_400
const MAX_NAME = 150

export function planAll(tasks: readonly Task[], defaults: Defaults): Plan[] {
  const names = new Set<string>()
  return tasks.map((task, index) => {
    const { name: given, label, kind } = task.draft
    try {
      const name = given ?? unusedName(label || `${kind} ${task.expression}`, names)
      if (names.has(name)) throw new AtomicError('Another task has that name. Rename one.')
      names.add(name)
      return plan(task, name, defaults)
    } catch (cause) {
      const known =
        (given ?? label) ? JSON.stringify(given ?? label) : `number ${index + 1} (an unnamed ${kind})`
      throw new AtomicError(`The scheduled task ${known} is invalid. ${messageOf(cause)}`, { cause })
    }
  })
}

function plan({ draft, expression }: Task, name: string, defaults: Defaults): Plan {
  if (typeof name !== 'string' || name.length > MAX_NAME || !/^\S(\P{Cc}*\S)?$/u.test(name)) {
    throw new AtomicError(`A name is one line of 1 to ${MAX_NAME} characters, with no space at either end.`)
  }
  draft.check()
  const callbacks = [
    ...draft.conditions.map(({ test }) => test),
    ...draft.before,
    ...draft.afterwards.map(({ callback }) => callback),
  ]
  if (callbacks.some((callback) => typeof callback !== 'function')) {
    throw new AtomicError('when, skip and the callbacks each take a function, which is called at every run.')
  }
  const timetable = new Timetable(expression, draft.timezone ?? defaults.timezone ?? 'UTC')
  const windows = draft.windows.map(({ from, to, inside }) => ({
    from: minuteOfDay(from),
    to: minuteOfDay(to),
    inside,
  }))
  return {
    ...draft,
    name,
    timetable,
    timeout: seconds('timeout', draft.timeout ?? defaults.timeout ?? 300, 0.001, MAX_TIMEOUT),
    catchUp: seconds('catchUp', draft.catchUp ?? defaults.catchUp ?? 86_400, 60, MAX_CATCH_UP),
    allows(slot) {
      const minute = ((slot + timetable.zone.offsetAt(slot)) % DAY) / MINUTE
      return windows.every(
        ({ from, to, inside }) =>
          inside === (from <= to ? minute >= from && minute <= to : minute >= from || minute <= to),
      )
    },
  }
}

function seconds(what: string, value: number, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value
  throw new AtomicError(`Its ${what} is ${String(value)}, and must be from ${min} to ${max} seconds.`)
}

function unusedName(label: string, taken: Set<string>): string {
  const base = label
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, MAX_NAME - 10)
    .trim()
  let name = base
  for (let count = 2; taken.has(name); count++) name = `${base} #${count}`
  return name
}
