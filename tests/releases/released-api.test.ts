import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { makeFolder } from '../support/folder.ts'

const SCRIPT = fileURLToPath(new URL('../../scripts/check-released-api.js', import.meta.url))
const CODE = 'export class Shop {}\nexport function open() {}\nexport function close() {}'
const TYPES = `
interface Order { total: number; note?: string }
export declare class Shop {
  static make(): Shop
  sell(options?: { driver: 'card' | 'cash'; retries?: number }): Promise<Order[]>
  refund(): void
}
export declare function open(): void
export declare function close(): void
export interface Hours { from: number }
export {}`

const root = makeFolder({
  'tests/releases/api/.gitkeep': '',
  'packages/shop/package.json': JSON.stringify({
    type: 'module',
    exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
  }),
  'packages/shop/dist/index.js': '',
})

function check(types: string, code: string, ...args: string[]) {
  writeFileSync(join(root, 'packages/shop/dist/index.d.ts'), types)
  writeFileSync(join(root, 'packages/shop/dist/index.js'), code)
  return spawnSync(process.execPath, [SCRIPT, ...args], { cwd: root, encoding: 'utf8' })
}

beforeAll(() => check(TYPES, CODE, '--record', '1.0.0'))

test('fails, naming each export, member, option and choice that has gone', () => {
  const gone = [
    '; note?: string',
    'static make(): Shop',
    " | 'cash'",
    '; retries?: number',
    'export interface Hours { from: number }',
  ]
  const types = gone
    .reduce((text, part) => text.replace(part, ''), TYPES)
    .replace('refund()', 'private refund()')
  const { status, stderr } = check(types, CODE.replace('export function close', 'function close'))
  expect(status).toBe(1)
  expect(stderr.trim().split('\n  ').slice(1)).toEqual([
    'shop type Hours',
    'shop type Shop .refund',
    'shop type Shop .sell () [] [] .note',
    'shop type Shop .sell (0) .driver =cash',
    'shop type Shop .sell (0) .retries',
    'shop value Shop .make',
    'shop value close',
  ])
})

test('passes when names are added, moved to a base class, renamed inside or widened', () => {
  const types = TYPES.replace('refund(): void', 'gift(): void')
    .replace('class Shop', 'class Shop extends Base')
    .replace("'card' | 'cash'", 'string')
    .replaceAll('Order', 'Sale')
  expect(check(`declare class Base { refund(): void }${types}`, CODE)).toMatchObject({
    status: 0,
    stderr: '',
  })
})

test('will not record a release again', () => {
  expect(check('export {}', '', '--record', '1.0.0').stderr).toContain('never rewritten')
  expect(readFileSync(join(root, 'tests/releases/api/1.0.0.txt'), 'utf8')).toContain('shop value close')
})

test('the record of 0.1.0 is as it was made from commit f291dea', () => {
  const record = readFileSync(new URL('api/0.1.0.txt', import.meta.url))
  expect(createHash('sha256').update(record).digest('hex')).toBe(
    '5f7467cfd89351e7aa5e9c352d70e9040f25eacbb180881c61e50d813df76546',
  )
})
