import { createRequire } from 'node:module'
import { toPdf } from '@atomicjs/files'
import { describePdf, pagesOf, poppler, wordsOf } from './poppler.ts'

const range = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index))

describePdf('a PDF table', () => {
  test('has a title, a header and a number on each page, and every row once', async () => {
    const rows = range(110, (index) => [`office${index}`, 'Київ Αθήνα Málaga'])
    const progress: number[][] = []
    const { bytes, pages, warnings } = await toPdf([['Name', 'City'], ...rows], {
      title: 'Звіт',
      onProgress: (...step) => progress.push(step),
    })
    const [[title, ...first], ...rest] = pagesOf(bytes)
    const all = [first, ...rest]
    expect([title, pages, warnings, progress]).toEqual([
      'Звіт',
      3,
      [],
      [
        [1, 3],
        [2, 3],
        [3, 3],
      ],
    ])
    expect(all.map((lines) => [lines[0], lines.at(-1)!.replaceAll(' ', '')])).toEqual(
      range(3, (index) => ['Name City', `${index + 1}/3`]),
    )
    expect(all.flatMap((lines) => lines.slice(1, -1))).toEqual(rows.map((row) => row.join(' ')))
    expect(
      poppler('pdffonts', bytes, '-').match(/[A-Z]{6}\+DejaVuSans\S* +CID TrueType +\S+ +yes yes yes/g),
    ).toHaveLength(2)
    expect(bytes.length).toBeLessThan(50_000)
  })

  test('aligns numbers right and text left', async () => {
    const words = wordsOf(
      (
        await toPdf([
          ['Item', 'Price'],
          ['tea', 5],
          ['cheesecake', '-1,234.50'],
        ])
      ).bytes,
    )
    const at = (text: string) => words.find((word) => word.text === text)!
    expect(at('5').right).toBeCloseTo(at('-1,234.50').right, 1)
    expect(at('5').right).toBeCloseTo(at('Price').right, 1)
    expect(at('tea').left).toBeCloseTo(at('cheesecake').left, 1)
  })

  test('sets text with combining marks like any other', async () => {
    const { bytes } = await toPdf(
      [
        ['plain', 'q\u0303'],
        ['q\u0303q', 'Київ'],
      ],
      { header: false },
    )
    const at = (text: string) => wordsOf(bytes).find((word) => word.text.startsWith(text))!
    expect(at('plain').bottom).toBeCloseTo(at('q').bottom, 1)
    expect(at('Київ').left).toBeCloseTo(at('q').left, 1)
  })

  test('wraps inside the column, over several pages if need be', async () => {
    const words = range(3000, (index) => `w${index}`)
    const { bytes, pages } = await toPdf([
      ['Text', 'Next'],
      [words.join(' '), 'beside'],
      ['Z'.repeat(500), ''],
    ])
    const found = wordsOf(bytes)
    const inCell = found.filter(({ text }) => /^(w\d+|Z+)$/.test(text))
    expect(pages).toBeGreaterThan(2)
    expect(inCell.map(({ text }) => text).join('')).toBe(words.join('') + 'Z'.repeat(500))
    expect(Math.max(...inCell.map(({ right }) => right))).toBeLessThan(
      found.find(({ text }) => text === 'beside')!.left,
    )
    expect(Math.max(...inCell.map(({ bottom }) => bottom))).toBeLessThan(842 - 36)
  })

  test('continues a wide table on further pages, with the first column on each', async () => {
    const rows = range(3, (row) => range(60, (column) => `row${row}col${column}`))
    const { bytes, pages } = await toPdf([...rows, [...Array(60).fill(''), 'extra']])
    const words = wordsOf(bytes)
    expect(words.map(({ text }) => text)).toEqual(expect.arrayContaining([...rows.flat(), 'extra']))
    expect(words.filter(({ text }) => text === 'row1col0')).toHaveLength(pages)
    expect(Math.max(...words.map(({ right }) => right))).toBeLessThan(842 - 35)
  })

  test('ends even when the header is taller than a page', async () => {
    const { bytes } = await toPdf([['line\n'.repeat(200)], ['last']], {
      paper: 'A5',
      title: 'long '.repeat(100),
    })
    expect(
      pagesOf(bytes)
        .flat()
        .filter((line) => line === 'line' || line === 'last'),
    ).toHaveLength(201)
  })

  test('warns of what it cannot print, and takes another font', async () => {
    const font = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf')
    const { bytes, warnings } = await toPdf([['a東京b\0\u202e']], { font, header: false })
    expect([pagesOf(bytes)[0][0], warnings]).toEqual([
      'a\ufffd\ufffdb',
      [expect.stringContaining('no glyphs for 東 京.')],
    ])
    expect(poppler('pdffonts', bytes, '-')).toMatch(/^(?!.*Sans).*DejaVuSerif/s)
    expect((await toPdf([['שלום עולם']])).warnings).toEqual([expect.stringContaining('Right-to-left')])
  })
})

test('no rows make one page, and mistakes are named', async () => {
  expect((await toPdf([])).pages).toBe(1)
  await expect(toPdf([], { font: Buffer.from('not a font') })).rejects.toThrow('.ttf or .otf')
  await expect(toPdf([], { paper: 'B5' as never })).rejects.toThrow('one of A3')
  await expect(
    toPdf(
      range(9, () => [1, 2]),
      { maxCells: 10 },
    ),
  ).rejects.toThrow('more than 10 cells')
  await expect(toPdf([['a']], { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' })
})
