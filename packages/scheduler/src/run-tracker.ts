import type { Plan } from './plan.ts'
import type { LastRun, TaskStatus } from './result.ts'
import type { Position, SchedulerStore, TaskRecord } from './stores/store.ts'
import { owedSlots, startOfMinute } from './timing/due.ts'
import { DAY, MINUTE } from './timing/zone.ts'

const GRACE = 2 * MINUTE

/** Keeps track, in the shared store, of which slots have been taken and how runs went. */
export class RunTracker {
  readonly #store: SchedulerStore

  constructor(store: SchedulerStore) {
    this.#store = store
  }

  async records(): Promise<Map<string, TaskRecord>> {
    return new Map((await this.#store.all()).map((record) => [record.name, record]))
  }

  /** A task that is new, or whose schedule has changed, starts from the current minute. */
  async owed(plan: Plan, record: TaskRecord | undefined, now: number): Promise<number[]> {
    const fresh = startOfMinute(now) - 1
    let claimed = record?.claimed ?? fresh
    if (!record) await this.#store.add(plan.name, positionOf(plan, claimed))
    else {
      // If a clock was once set far ahead, the stored position is in the future, and would stop the task until
      // that date.
      const ahead = record.claimed > now + DAY
      if (ahead || record.schedule !== scheduleOf(plan)) {
        claimed = ahead ? fresh : Math.max(claimed, fresh)
        await this.#store.reset(plan.name, record.claimed, positionOf(plan, claimed))
      }
    }
    return owedSlots(plan.timetable, claimed, now)
  }

  claim(plan: Plan, slot: number): Promise<boolean> {
    return this.#store.claim(plan.name, positionOf(plan, slot))
  }

  async record(plan: Plan, run: LastRun): Promise<void> {
    // A run by hand may come before any scheduler has stored the task. The empty schedule makes the first tick
    // start from its own minute.
    if (run.state === 'running') await this.#store.add(plan.name, { schedule: '', claimed: 0, nextRun: 0 })
    await this.#store.record(plan.name, run)
  }
}

export function statusOf(plan: Plan, record: TaskRecord | undefined, now: number): TaskStatus {
  const last = record?.lastRun ?? null
  const dead = last?.state === 'running' && now > last.startedAt.getTime() + plan.timeout * 1000 + GRACE
  return {
    name: plan.name,
    description: plan.description ?? null,
    kind: plan.kind,
    expression: plan.timetable.expression,
    timezone: plan.timetable.zone.name,
    nextRun: new Date(nextAllowed(plan, now)),
    overdue: record?.schedule === scheduleOf(plan) && record.nextRun < now - GRACE,
    lastRun: dead ? { ...last, state: 'interrupted' } : last,
  }
}

function nextAllowed(plan: Plan, now: number): number {
  const first = plan.timetable.next(now)
  for (let slot = first; slot <= first + DAY; slot = plan.timetable.next(slot))
    if (plan.allows(slot)) return slot
  return first
}

function scheduleOf({ timetable }: Plan): string {
  return `${timetable.expression} ${timetable.zone.name}`
}

function positionOf(plan: Plan, claimed: number): Position {
  return { schedule: scheduleOf(plan), claimed, nextRun: plan.timetable.next(claimed) }
}
