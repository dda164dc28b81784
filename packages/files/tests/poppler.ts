import { execFileSync, spawnSync } from 'node:child_process'

const installed = !spawnSync('pdftotext', ['-v']).error
if (!installed && process.env.CI) throw new Error('There is no pdftotext, and CI does not skip PDF tests.')
if (!installed)
  process.stderr.write('No pdftotext was found (poppler-utils), so the PDF tests are skipped.\n')

export const describePdf = installed ? describe : describe.skip

export function poppler(program: string, input: Buffer, ...args: string[]) {
  return execFileSync(program, args, { input, maxBuffer: 1 << 26 }).toString()
}

/** Each page's lines, with single spaces between words. */
export function pagesOf(pdf: Buffer) {
  const pages = poppler('pdftotext', pdf, '-layout', '-', '-').split('\f').slice(0, -1)
  return pages.map((page) =>
    page
      .split('\n')
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .filter(Boolean),
  )
}

export function wordsOf(pdf: Buffer) {
  const boxes = poppler('pdftotext', pdf, '-bbox', '-', '-').matchAll(
    /xMin="(.*?)" yMin=".*?" xMax="(.*?)" yMax="(.*?)">(.*?)</g,
  )
  return [...boxes].map(([, left, right, bottom, text]) => ({
    text,
    left: +left,
    right: +right,
    bottom: +bottom,
  }))
}
