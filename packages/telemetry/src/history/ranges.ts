import { SPANS, startOf } from './tally.ts'

/** The periods that the panel can show. A chart has `points` of `step` seconds, added up from rows of `span`. */
const RANGES = {
  '1h': { span: SPANS.minute, step: 60, points: 60 },
  '24h': { span: SPANS.halfHour, step: 1800, points: 48 },
  '7d': { span: SPANS.threeHours, step: 10_800, points: 56 },
  '30d': { span: SPANS.threeHours, step: 86_400, points: 30 },
} as const

export type RangeName = keyof typeof RANGES
export const RANGE_NAMES = Object.keys(RANGES) as RangeName[]

export interface Range {
  span: number
  step: number
  /** The start of each point. The last one is still under way. */
  times: number[]
  from: number
}

export function rangeOf(name: RangeName): Range {
  const { span, step, points } = RANGES[name]
  const from = startOf(Date.now(), step) - (points - 1) * step * 1000
  return { span, step, from, times: Array.from({ length: points }, (_, index) => from + index * step * 1000) }
}
