import type { Rows } from '../cell-text.ts'
import { deliver, type FileDestination } from '../destination.ts'
import type { PdfOptions, PdfReport } from './options.ts'

/** Rows as a PDF table, with its fonts embedded. */
export async function toPdf(rows: Rows, options: PdfOptions = {}): Promise<PdfReport & { bytes: Buffer }> {
  return (await import('./render.ts')).render(rows, options)
}

/** Writes what {@link toPdf} makes. Nothing is written unless all of it could be made. */
export async function writePdf(
  destination: FileDestination,
  rows: Rows,
  options: PdfOptions = {},
): Promise<PdfReport> {
  const { bytes, ...report } = await toPdf(rows, options)
  await deliver(destination, [bytes])
  return report
}
