import { stat } from 'node:fs/promises'
import { defineCommand, type Command, type Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { Rows } from './cell-text.ts'
import { openCsv } from './csv/read.ts'
import { FileError } from './file-error.ts'
import type { PdfOptions } from './pdf/options.ts'
import { writePdf } from './pdf/write.ts'
import { findTable } from './xls/find-table.ts'
import { pickSheet, readWorkbook } from './xls/read.ts'

interface Found {
  title: readonly string[]
  rows: Rows
}

const args = {
  in: { about: 'The file to read.' },
  out: { about: 'The PDF to write.' },
  title: { about: "Printed above the table, in place of the file's own.", optional: true },
} as const

const shared = {
  encoding: { type: 'string', about: 'Such as windows-1251, if it cannot be detected.' },
  delimiter: { type: 'string', about: 'One character or "tab", if it cannot be detected.' },
  headerLine: { type: 'number', about: 'The line or row that the table starts on.' },
  paper: {
    type: 'string',
    choices: ['A3', 'A4', 'A5', 'Letter', 'Legal'],
    default: 'A4',
    about: 'The size of the pages.',
  },
  orientation: {
    type: 'string',
    choices: ['portrait', 'landscape'],
    about: 'By default, portrait if the table fits.',
  },
  font: { type: 'string', about: 'A .ttf or .otf file to use in place of DejaVu Sans.' },
} as const

export const fileCommands: readonly Command[] = [
  defineCommand({
    name: 'file/csv2pdf',
    about: 'Prints a CSV file as a PDF table.',
    args,
    options: shared,
    run: ({ args, options, terminal }) =>
      convert(args, options, terminal, async () => {
        const file = await openCsv(args.in, { ...options, delimiter: delimiterOf(options.delimiter) })
        return { title: file.title, rows: file }
      }),
  }),
  defineCommand({
    name: 'file/xls2pdf',
    about: 'Prints a sheet of an .xls or .xlsx file as a PDF table.',
    args,
    options: {
      sheet: { type: 'string', about: 'Its name, or its position from 1. By default the first.' },
      ...shared,
    },
    run: ({ args, options, terminal }) =>
      convert(args, options, terminal, async () => {
        const { encoding, sheet: wanted, headerLine } = options
        if (headerLine !== undefined && !(headerLine >= 1))
          throw new AtomicError('--header-line is counted from 1.')
        const book = await readWorkbook(args.in, {
          values: 'text',
          encoding,
          delimiter: delimiterOf(options.delimiter),
        })
        const named = book.sheets.some(({ name }) => name === wanted)
        const sheet =
          (!named && book.sheets[Number(wanted) - 1]) || pickSheet(book, { sheet: wanted, table: true })
        const others = book.sheets
          .filter((each) => each !== sheet && each.rows.length > 0)
          .map(({ name }) => `"${name}"`)
        if (wanted === undefined && others.length > 0)
          terminal.warn(`Printing the sheet "${sheet.name}". Use --sheet for ${others.join(', ')}.`)
        return findTable(sheet.rows, headerLine)
      }),
  }),
]

function delimiterOf(typed: string | undefined): string | undefined {
  return typed === 'tab' || typed === '\\t' ? '\t' : typed
}

async function convert(
  paths: { in: string; out: string; title: string | undefined },
  options: PdfOptions,
  terminal: Terminal,
  read: () => Promise<Found>,
): Promise<void> {
  const [input, output] = await Promise.all(
    [paths.in, paths.out].map((path) => stat(path).catch(() => undefined)),
  )
  if (
    (input && input.ino === output?.ino && input.dev === output.dev) ||
    /\.(csv|tsv|xlsx?)$/i.test(paths.out)
  ) {
    throw new AtomicError(
      `Writing the PDF to ${paths.out} could destroy data. Give the input first, and then a .pdf name.`,
    )
  }
  const progress = terminal.progress(`Writing ${paths.out}`)
  let count = 0
  async function* counted(rows: Rows): AsyncGenerator<readonly unknown[]> {
    for await (const row of rows) yield (count++, row)
    if (count === 0) throw new AtomicError(`${paths.in} has no rows to print.`)
  }
  try {
    const { title, rows } = await read()
    const { pages, warnings } = await writePdf(paths.out, counted(rows), {
      ...options,
      title: paths.title ?? title.join(' · ').slice(0, 500),
      onProgress: (page, total) => progress.update(page, total),
    }).finally(() => progress.finish())
    for (const warning of warnings) terminal.warn(warning)
    terminal.line(
      `Wrote ${paths.out}: ${count - 1} ${count === 2 ? 'row' : 'rows'} on ${pages} ${pages === 1 ? 'page' : 'pages'}.`,
    )
  } catch (error) {
    progress.finish()
    if (!(error instanceof FileError)) throw error
    const hint = error.code === 'ambiguous' ? ' The options are --encoding and --delimiter.' : ''
    throw new AtomicError(`${paths.in}: ${error.message}${hint}`, { cause: error })
  }
}
