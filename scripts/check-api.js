// Compares each package's public API with its committed api.txt: what the built index exports, the
// types those declarations mention, and what the package adds to App and Request. Needs a build.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { keepCurrent } from './generated.js'

const DECLARATION =
  /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|function|const|enum|namespace) (\w+)/
const LINK = /^(?:import|export) (?:type )?(?:\{(.*)\}|\*) from '(\.[^']+)'/
const RELATIVE = /(?:from |import |import\()['"](\.[^'"]+)['"]/g

const modules = new Map()
// Not by locale, so that every machine writes the same file.
const byCode = (a, b) => (a < b ? -1 : 1)

/** The compiler starts each top-level statement of a declaration file in the first column. */
function moduleAt(file) {
  if (modules.has(file)) return modules.get(file)
  const text = readFileSync(file, 'utf8').replace(/^ *\/\*\*[^]*?\*\/\n|^ *#private;\n|^\/\/.*\n?/gm, '')
  const resolve = (path) => join(dirname(file), path.replace(/\.[jt]s$/, '.d.ts'))
  const statements = text.split(/^(?=[a-z])/m).map((statement) => statement.trimEnd())
  const links = statements.flatMap((statement) => {
    const [, names, path] = LINK.exec(statement) ?? []
    if (!path) return []
    const exported = statement.startsWith('export')
    if (names === undefined)
      return exportsOf(resolve(path)).map((name) => ({ name, from: name, file: resolve(path), exported }))
    return names
      .split(',')
      .filter((entry) => entry.trim())
      .map((entry) => {
        const [from, name = from] = entry
          .trim()
          .replace(/^type /, '')
          .split(' as ')
        return { name, from, file: resolve(path), exported }
      })
  })
  const neighbours = [...text.matchAll(RELATIVE)].map(([, path]) => resolve(path))
  modules.set(file, { statements, links, neighbours, resolve })
  return modules.get(file)
}

function exportsOf(file) {
  const { statements, links } = moduleAt(file)
  const own = statements.flatMap((text) => (text.startsWith('export') && DECLARATION.exec(text)?.[1]) || [])
  return [...new Set([...own, ...links.filter((link) => link.exported).map((link) => link.name)])]
}

function snapshot(index) {
  const seen = new Set()
  const kept = new Set()

  function keep(file, statement) {
    kept.add(statement.replace(/^export (declare )?|^declare /, '').replace(/import\("[^"]+"\)\./g, ''))
    for (const [, path, name] of statement.matchAll(/import\("(\.[^"]+)"\)\.(\w+)/g))
      follow(moduleAt(file).resolve(path), name)
    for (const word of statement.match(/\b[A-Z]\w*|(?<=typeof )\w+/g) ?? []) follow(file, word)
  }

  function follow(file, name) {
    if (seen.has(`${file} ${name}`)) return
    seen.add(`${file} ${name}`)
    const { statements, links } = moduleAt(file)
    for (const statement of statements) if (DECLARATION.exec(statement)?.[1] === name) keep(file, statement)
    for (const link of links) if (link.name === name) follow(link.file, link.from)
  }

  const files = new Set([index])
  for (const file of files) {
    for (const neighbour of moduleAt(file).neighbours) files.add(neighbour)
    for (const statement of moduleAt(file).statements)
      if (/^declare (module|global)/.test(statement)) keep(file, statement)
  }
  const names = exportsOf(index).sort(byCode)
  for (const name of names) follow(index, name)
  const passedOn = moduleAt(index).statements.filter((statement) => /^export .* from '[^.]/.test(statement))
  return `${[...names.map((name) => `export ${name}`), ...passedOn].join('\n')}\n\n${[...kept].sort(byCode).join('\n\n')}\n`
}

for (const name of readdirSync('packages')) {
  const manifest = join('packages', name, 'package.json')
  const { exports = {} } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {}
  const entries = Object.entries(exports).filter(([path, target]) => target.types && path !== './internal')
  const text = entries.map(
    ([path, { types }]) => `# ${join(name, path)}\n\n${snapshot(join('packages', name, types))}`,
  )
  if (text.length > 0) keepCurrent(join('packages', name, 'api.txt'), text.join('\n'), 'pnpm generate')
}
