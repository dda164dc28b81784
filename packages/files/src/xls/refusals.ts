import { FileError } from '../file-error.ts'

export function damaged(): FileError {
  return new FileError('damaged', 'The workbook is cut short or damaged. Download or save it again.')
}

export function notWorkbook(): FileError {
  return new FileError('format', 'This is not a spreadsheet that can be read. Save it as .xlsx, .xls or CSV.')
}

export function tooManyCells(max: number): FileError {
  return new FileError(
    'too_large',
    'The workbook spans more than {max} cells (maxCells). Delete stray cells far from the table, or save it as CSV.',
    { max },
  )
}
