import { AtomicError } from '@atomicjs/errors'
import type { PdfOptions } from './options.ts'
import type { Column } from './table.ts'

/** Columns that are printed side by side, each with its width in points. */
export type Band = (Column & { width: number })[]

export interface Layout {
  width: number
  height: number
  fontSize: number
  bands: Band[]
}

export const MARGIN = 36
const PAPERS = {
  A3: [842, 1191],
  A4: [595.28, 841.89],
  A5: [420, 595],
  Letter: [612, 792],
  Legal: [612, 1008],
} as const

/** Tries portrait, then landscape, then smaller type. What still does not fit continues on further pages. */
export function chooseLayout(columns: Column[], { paper = 'A4', orientation, fontSize }: PdfOptions): Layout {
  if (!Object.hasOwn(PAPERS, paper))
    throw new AtomicError(`The paper must be one of ${Object.keys(PAPERS).join(', ')}.`)
  if (fontSize !== undefined && !(fontSize >= 4 && fontSize <= 24))
    throw new AtomicError('The font size must be from 4 to 24 points.')
  const [short, long] = PAPERS[paper]
  const sizes = fontSize ? [fontSize] : [9, 8, 7]
  const fits = (width: number, size: number): boolean => sum(columns, 'least') * size <= width - 2 * MARGIN
  const upright = orientation ? orientation === 'portrait' : fits(short, sizes[0] as number)
  const [width, height] = upright ? [short, long] : [long, short]
  const size = sizes.find((each) => fits(width, each)) ?? fontSize ?? 8
  const room = (width - 2 * MARGIN) / size
  return {
    width,
    height,
    fontSize: size,
    bands: split(columns, room).map((band) => spread(band, room, size)),
  }
}

/** Each further band repeats the first column, so that its rows can be told apart. */
function split(columns: Column[], room: number): Column[][] {
  const repeated = columns.slice(0, 1).filter(({ least }) => least <= room / 3)
  const bands: Column[][] = [[]]
  for (const column of columns) {
    const band = bands.at(-1) as Column[]
    if (band.length === 0 || sum(band, 'least') + column.least <= room) band.push(column)
    else bands.push([...repeated, column])
  }
  return bands
}

/** Spare room goes first to the columns that would wrap, and then to all. */
function spread(band: Column[], room: number, size: number): Band {
  const [least, most] = [sum(band, 'least'), sum(band, 'most')]
  const widthOf = (column: Column): number => {
    if (least >= room) return (column.least * room) / least
    if (most <= room) return column.most * Math.min(room / most, 2.5)
    return column.least + ((column.most - column.least) * (room - least)) / (most - least)
  }
  return band.map((column) => ({ ...column, width: widthOf(column) * size }))
}

function sum(columns: Column[], key: 'least' | 'most'): number {
  return columns.reduce((total, column) => total + column[key], 0)
}
