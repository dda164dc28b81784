import { addEntry, addStatement } from '../src/make/wiring.ts'

const use = { file: 'config/providers.ts', from: 'plugins/B/B.ts', name: 'B' }
const IMPORT = "import { B } from '../plugins/B/B.ts'\n"
const entry = addEntry(use, /\bplugins: *\[/, 'B')

test.each([
  ['plugins: [A, new C([1])]', 'plugins: [A, new C([1]), B]'],
  ['plugins: [\n  A // not ] this\n  // B,\n]', 'plugins: [\n  A, // not ] this\n  // B,\n  B,\n]'],
  ["// plugins: []\nplugins: [new C(']')]", "// plugins: []\nplugins: [new C(']'), B]"],
])('adds an entry to %j, once', (before, after) => {
  const head = "import {\n  A,\n} from 'a'\n"
  expect(entry.apply(head + before)).toBe(head + IMPORT + after)
  expect(entry.apply(head + IMPORT + after)).toBe(head + IMPORT + after)
})

test('adds a statement with the name that the file gave its parameter, keeping CRLF', () => {
  const file = (extra: string) =>
    `export default defineRoutes((r, app) => {\n  r.route('}', () => {})\n${extra}})\n`
  const crlf = (text: string) => text.replaceAll('\n', '\r\n')
  const statement = addStatement(use, (router) => `B(${router})`, 'router')
  expect(statement.apply(crlf(file('')))).toBe(crlf(IMPORT + file('  B(r)\n')))
})

test.each(['export default { plugins }', "import { B } from 'other'\nplugins: [B]"])(
  'leaves %j alone',
  (text) => {
    expect(entry.apply(text)).toBeUndefined()
  },
)
