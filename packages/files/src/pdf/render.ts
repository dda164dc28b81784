import { createRequire } from 'node:module'
import { buffer } from 'node:stream/consumers'
import { setImmediate as breathe } from 'node:timers/promises'
import { AtomicError } from '@atomicjs/errors'
import Document from 'pdfkit'
import type { Rows } from '../cell-text.ts'
import { chooseLayout, MARGIN, type Layout } from './layout.ts'
import type { PdfOptions, PdfReport } from './options.ts'
import { LEADING, paginate, ROW_PADDING, type Page } from './paginate.ts'
import { measureTable, PADDING, type Table, type Typefaces } from './table.ts'
import { Typeface } from './typeface.ts'

const require = createRequire(import.meta.url)

const TITLE_SIZE = 15
const FOOTER_SIZE = 8
const MAX_TITLE = 500
const INK = '#1b1f24'
const MUTED = '#59636e'
const FILLS = { header: '#dfe4ea', odd: '#f4f6f8', even: undefined }
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u

export async function render(rows: Rows, options: PdfOptions): Promise<PdfReport & { bytes: Buffer }> {
  const { title = '', signal } = options
  if (title.length > MAX_TITLE)
    throw new AtomicError(`The title has more than ${MAX_TITLE} characters. Shorten it.`)
  const document = new Document({
    autoFirstPage: false,
    font: '',
    info: { Creator: 'Atomic', ...(title && { Title: title }) },
  })
  const faces = await loadFaces(document, options)
  const table = await measureTable(rows, faces, options)
  const layout = chooseLayout(table.columns, options)
  const heading = title
    ? faces.bold.wrap(
        faces.bold.printable(title.replace(/\s+/g, ' ')),
        (layout.width - 2 * MARGIN) / TITLE_SIZE,
      )
    : []
  const tableTop = MARGIN + heading.length * TITLE_SIZE * LEADING + (title ? 10 : 0)

  // Laid out twice, so that the footer knows the total without every page being held.
  let pages = 0
  for (const _ of paginate(table, layout, faces, tableTop))
    if (++pages % 20 === 0) await breathe(undefined, { signal })

  const bytes = buffer(document)
  let number = 0
  for (const page of paginate(table, layout, faces, tableTop)) {
    document.addPage({ size: [layout.width, layout.height], margin: 0 })
    document.fillColor(INK)
    for (const [index, line] of number++ === 0 ? heading.entries() : []) {
      faces.bold.print(line, MARGIN, MARGIN + index * TITLE_SIZE * LEADING, TITLE_SIZE)
    }
    drawTable(document, page, layout, faces)
    const footer = `${number} / ${pages}`
    const left = layout.width - MARGIN - faces.regular.width(footer) * FOOTER_SIZE
    document.fillColor(MUTED)
    faces.regular.print(footer, left, layout.height - MARGIN, FOOTER_SIZE)
    options.onProgress?.(number, pages)
    await breathe(undefined, { signal })
  }
  document.end()
  return { bytes: await bytes, pages, warnings: warningsFor(table, faces) }
}

async function loadFaces(
  document: PDFKit.PDFDocument,
  { font, boldFont = font }: PdfOptions,
): Promise<Typefaces> {
  const bundled = (name: string): string => require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)
  return {
    regular: await Typeface.load(document, 'regular', font ?? bundled('DejaVuSans')),
    bold: await Typeface.load(document, 'bold', boldFont ?? bundled('DejaVuSans-Bold')),
  }
}

function drawTable(
  document: PDFKit.PDFDocument,
  { band, blocks }: Page,
  { fontSize }: Layout,
  faces: Typefaces,
): void {
  const tableWidth = band.reduce((sum, { width }) => sum + width, 0)
  for (const { kind, top, height } of blocks) {
    const fill = FILLS[kind]
    if (fill) document.rect(MARGIN, top, tableWidth, height).fill(fill)
  }
  document.fillColor(INK)
  for (const { kind, top, cells } of blocks) {
    const face = kind === 'header' ? faces.bold : faces.regular
    let left = MARGIN
    for (const [column, { width, numeric }] of band.entries()) {
      for (const [index, line] of (cells[column] as string[]).entries()) {
        const x = numeric ? left + width - (PADDING + face.width(line)) * fontSize : left + PADDING * fontSize
        if (line) face.print(line, x, top + (ROW_PADDING + 0.07 + index * LEADING) * fontSize, fontSize)
      }
      left += width
    }
  }
  const last = blocks.at(-1)
  if (last) document.rect(MARGIN, last.top + last.height, tableWidth, 0.5).fill(FILLS.header)
}

function warningsFor({ header = [], rows }: Table, { regular, bold }: Typefaces): string[] {
  const missing = [...new Set([...regular.missing, ...bold.missing])]
  const listed =
    missing.slice(0, 20).join(' ') + (missing.length > 20 ? ` and ${missing.length - 20} more` : '')
  const mirrored = [header, ...rows].some((cells) => cells.some((text) => RIGHT_TO_LEFT.test(text)))
  return [
    ...(missing.length > 0 ? [`The font has no glyphs for ${listed}. Give a font that has them.`] : []),
    ...(mirrored ? ['Right-to-left text may be printed in the wrong order.'] : []),
  ]
}
