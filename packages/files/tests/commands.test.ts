import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FilesPlugin } from '@atomicjs/files'
import { bootApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describePdf, pagesOf } from './poppler.ts'

async function setUp(input: string | Buffer) {
  const folder = makeFolder({ input, 'out.pdf': 'earlier' })
  const app = await bootApp({ plugins: [FilesPlugin] })
  const said: string[] = []
  const say = (text: string) => said.push(text.replace(folder, '.'))
  const terminal = {
    line: say,
    warn: say,
    progress: () => ({ update: (done, total) => say(`${done}/${total}`), finish() {} }),
  } as never
  const run = (
    name: string,
    options = {},
    { out = 'out.pdf', title = undefined as string | undefined } = {},
  ) =>
    app.commands.get(name)!.run({
      app,
      terminal,
      options,
      args: { in: join(folder, 'input'), out: join(folder, out), title } as never,
    })
  return { run, said, folder, output: () => readFileSync(join(folder, 'out.pdf')) }
}

describePdf('the commands', () => {
  test("csv2pdf prints the file's own title unless given one", async () => {
    const { run, said, output } = await setUp('Prices\n\nname;price\n茶;1,5\n')
    await run('file/csv2pdf')
    expect(pagesOf(output())[0].slice(0, 3)).toEqual(['Prices', 'name price', '\ufffd 1,5'])
    expect(said).toEqual([
      '1/1',
      expect.stringContaining('no glyphs for 茶'),
      'Wrote ./out.pdf: 1 row on 1 page.',
    ])
    await run('file/csv2pdf', {}, { title: 'Menu' })
    expect(pagesOf(output())[0][0]).toBe('Menu')
  })

  test('xls2pdf prints cells as the sheet shows them', async () => {
    const { run, output } = await setUp(readFileSync(new URL('fixtures/1904.xls', import.meta.url)))
    await run('file/xls2pdf', { sheet: '2' })
    expect(pagesOf(output())[0][1]).toBe('Олена 1,234.50 29.02.2024 TRUE')
    await expect(run('file/xls2pdf', { sheet: 'Lookup' })).rejects.toThrow('no rows')
    await expect(run('file/xls2pdf', { sheet: '3' })).rejects.toThrow('Its sheets are "Lookup", "Orders"')
  })
})

test('a failure leaves the earlier output and the input alone', async () => {
  const { run, folder, output } = await setUp(`${'a,b\n'.repeat(100)}1,"open\n`)
  await expect(run('file/csv2pdf')).rejects.toThrow(/input: The quote .* line 101/)
  await expect(run('file/csv2pdf', {}, { out: 'input' })).rejects.toThrow('could destroy data')
  expect([output().toString(), readdirSync(folder)]).toEqual([
    'earlier',
    ['input', 'out.pdf', 'package.json'],
  ])
})
