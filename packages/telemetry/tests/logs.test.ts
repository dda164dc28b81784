import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder } from '../../../tests/support/folder.ts'
import { listLogs, readLog, type LogFilter } from '../src/logs/log-files.ts'

const NAME = 'app-2030-01-01.log'
const line = (message: string, level = 'info') =>
  `${JSON.stringify({ level, time: '2030-01-01T00:00:00.000Z', message })}\n`

async function pages(folder: string, filter: LogFilter = {}, between = () => {}) {
  const all: string[][] = []
  let before
  do {
    const { entries, next }: any = await readLog(folder, (await listLogs(folder))[0]!, { ...filter, before })
    all.push(entries.map(({ message }: any) => message))
    before = next
    between()
  } while (before)
  return all
}

test('gives every line once, the last first, while the file grows', async () => {
  let seed = 7
  const messages = Array.from(
    { length: 1234 },
    (_, n) => `${n} ${'ї😀'.repeat((seed = (seed * 16_807) % 2_147_483_647) % 900)}`,
  )
  const folder = makeFolder({ [NAME]: messages.map((each) => line(each)).join('') })
  const found = await pages(folder, {}, () => appendFileSync(join(folder, NAME), line('later')))
  expect(found).toHaveLength(13)
  expect(found.flat()).toEqual(messages.toReversed())
})

test('filters by level and by text', async () => {
  const folder = makeFolder({
    [NAME]:
      line('a "Quoted" one', 'debug') +
      line('{"level":"error"', 'info') +
      line('w', 'warn') +
      line('e', 'error'),
  })
  expect(await pages(folder, { level: 'warn' })).toEqual([['e', 'w']])
  expect(await pages(folder, { text: '"quoted"' })).toEqual([['a "Quoted" one']])
})

test('shows damaged and enormous lines as short raw text', async () => {
  const folder = makeFolder({ [NAME]: `\nnull\n\n${line('x'.repeat(1_000_000))}${line('fine')}{"level":"in` })
  const [found] = await pages(folder)
  expect(found!.map((message) => message.slice(0, 12))).toEqual([
    '{"level":"in',
    'fine',
    '{"level":"in',
    'null',
  ])
  expect(found![2]).toHaveLength(2000)
})

test('searches a large file in parts', async () => {
  const folder = makeFolder({ [NAME]: line('the needle') + line('hay '.repeat(250)).repeat(35_000) })
  expect(await pages(folder, { text: 'needle' })).toEqual([[], ['the needle']])
})

test('lists daily files only', async () => {
  const folder = makeFolder({ [NAME]: '', 'my-api-2030-01-02.log': 'x', 'notes.log': '', 'dumps/a.json': '' })
  expect(await listLogs(folder)).toEqual([
    { channel: 'my-api', day: '2030-01-02', bytes: 1 },
    { channel: 'app', day: '2030-01-01', bytes: 0 },
  ])
  expect(await listLogs(join(folder, 'missing'))).toEqual([])
})
