import { chart, sparkline } from '../src/panel/chart.ts'
import * as format from '../src/panel/format.ts'

const times = [0, 1, 2, 3].map((minute) => new Date(minute * 60_000))
const series = (...all: (number | null)[][]) => all.map((values) => ({ label: 'n', tone: '', values }))

test('scales lines to a round top, and breaks them where nothing was measured', () => {
  const { shapes, yLabels } = chart({ times, series: series([0, 50, null, 95]), write: format.duration })
  expect(yLabels).toEqual(['100 ms', '50 ms', '0'])
  expect(shapes[0]!.line).toBe('M125,200L375,100h0M875,10h0')
})

test('stacks bars', () => {
  const { shapes } = chart({
    times,
    bars: true,
    series: series([1, 0, 0, 0], [3, 0, 0, 0]),
    write: format.short,
  })
  expect(shapes.map(({ fill }) => fill)).toEqual(['M37.5,200V150h175V200Z', 'M37.5,150V0h175V150Z'])
})

test('draws nothing for no data', () => {
  const drawn = chart({ times, series: series([null, 0, null, null]), write: format.short })
  expect(drawn.empty).toBe(true)
  expect(JSON.stringify(drawn)).not.toMatch(/NaN|Infinity/)
  expect(sparkline([0, 0])).toBe('')
})

test('writes durations, sizes and shares', () => {
  expect([0.44, 12.3, 999.9, 1540, 7.2e6, null].map(format.duration)).toEqual([
    '0.4 ms',
    '12 ms',
    '1 s',
    '1.5 s',
    '2 h',
    '–',
  ])
  expect([0, 1536, 2.5e9].map(format.bytes)).toEqual(['0 B', '1.54 kB', '2.5 GB'])
  expect([format.percent(0, 0), format.percent(1, 1e6), format.percent(1, 8)]).toEqual([
    '0%',
    '<0.01%',
    '12.5%',
  ])
})
