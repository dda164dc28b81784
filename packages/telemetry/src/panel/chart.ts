// Geometry for SVG charts, in a box of 1000 by 200 that the page stretches.
import { stamp } from './format.ts'

type Value = number | null

interface Input {
  times: readonly Date[]
  series: readonly { label: string; tone: string; values: readonly Value[] }[]
  /** Stacked bars, in place of lines. */
  bars?: boolean
  write: (value: Value) => string
}

export interface Chart {
  empty: boolean
  shapes: { label: string; tone: string; line: string; fill: string }[]
  /** Hovering over one shows its numbers. */
  columns: { x: number; width: number; title: string }[]
  /** From the top down. */
  yLabels: string[]
  /** At the middle of each quarter. */
  xLabels: string[]
}

const WIDTH = 1000
const HEIGHT = 200
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

export function chart({ times, series, bars = false, write }: Input): Chart {
  const width = WIDTH / times.length
  const stacked = (index: number, layers: number): number =>
    series.slice(0, layers).reduce((sum, { values }) => sum + (values[index] ?? 0), 0)
  const peak = Math.max(
    0,
    ...(bars
      ? times.map((_, index) => stacked(index, series.length))
      : series.flatMap(({ values }) => values.map(Number))),
  )
  // Bars are counts, whose axis has no halves.
  const top = 2 * roundUp(bars ? Math.max(1, Math.ceil(peak / 2)) : peak / 2 || 1)
  const y = (value: number): number => tidy(HEIGHT * (1 - value / top))

  const shapes = series.map(({ label, tone, values }, layer) => {
    if (bars) {
      const boxes = values.map((value, index) =>
        value ? box(index, width, y(stacked(index, layer)), y(stacked(index, layer + 1))) : '',
      )
      return { label, tone, line: '', fill: boxes.join('') }
    }
    const runs = runsOf(values).map((run) =>
      run.map(([index, value]) => [tidy((index + 0.5) * width), y(value)]),
    )
    return {
      label,
      tone,
      // The last step, of no length, draws a lone point as a dot.
      line: runs.map((run) => `M${run.join('L')}h0`).join(''),
      fill: runs.map((run) => `M${run[0]?.[0]},${HEIGHT}L${run.join('L')}V${HEIGHT}Z`).join(''),
    }
  })

  return {
    empty: peak === 0,
    shapes,
    columns: times.map((time, index) => ({
      x: tidy(index * width),
      width: tidy(width),
      title: [
        stamp(time),
        ...series.map(({ label, values }) => `${label}: ${write(values[index] ?? null)}`),
      ].join('\n'),
    })),
    yLabels: [write(top), write(top / 2), '0'],
    xLabels: [1, 3, 5, 7].map((eighth) => labelOf(times, Math.floor((times.length * eighth) / 8))),
  }
}

/** The path of a small bar chart with no axes. */
export function sparkline(values: readonly number[]): string {
  const peak = Math.max(...values)
  const bar = (value: number, index: number): string =>
    box(index, WIDTH / values.length, HEIGHT, tidy(HEIGHT * (1 - Math.max(0.1, value / peak))))
  return values.map((value, index) => (value > 0 ? bar(value, index) : '')).join('')
}

function box(index: number, width: number, bottom: number, top: number): string {
  return `M${tidy((index + 0.15) * width)},${bottom}V${Math.min(top, bottom - 2)}h${tidy(0.7 * width)}V${bottom}Z`
}

/** The unbroken stretches of values, each value with its index. */
function runsOf(values: readonly Value[]): [number, number][][] {
  const runs: [number, number][][] = []
  for (const [index, value] of values.entries()) {
    if (value === null) continue
    if ((values[index - 1] ?? null) === null) runs.push([])
    runs.at(-1)?.push([index, value])
  }
  return runs
}

function roundUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value))
  const steps = unit === 1 ? [1, 2, 3, 4, 5, 6, 8] : [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]
  return unit * (steps.find((step) => step * unit >= value) ?? 10)
}

function labelOf(times: readonly Date[], index: number): string {
  const time = times[index] as Date
  const severalDays = Number(times.at(-1)) - Number(times[0]) > 2 * 86_400_000
  return severalDays ? `${time.getUTCDate()} ${MONTHS[time.getUTCMonth()]}` : time.toISOString().slice(11, 16)
}

function tidy(value: number): number {
  return Math.round(value * 10) / 10
}
