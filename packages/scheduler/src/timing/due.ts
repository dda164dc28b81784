import type { Timetable } from './timetable.ts'
import { MINUTE } from './zone.ts'

const SHORT_DELAY = 5 * MINUTE

/**
 * The slots that are owed since the last one claimed. After a short delay that is each of them. After a long
 * one it is only the latest, so that a night's outage does not end in a burst of runs.
 */
export function owedSlots(timetable: Timetable, claimed: number, now: number): number[] {
  let slot = timetable.next(claimed)
  if (now - slot > SHORT_DELAY) return [timetable.last(claimed, now) as number]
  const slots: number[] = []
  for (; slot <= now; slot = timetable.next(slot)) slots.push(slot)
  return slots
}

export function startOfMinute(instant: number): number {
  return Math.floor(instant / MINUTE) * MINUTE
}
