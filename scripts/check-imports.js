// Imports between packages run one way, go through an index or `/internal`, and are declared in package.json.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, sep } from 'node:path'

const LAYERS = { config: 0, errors: 0, core: 1, database: 2, cache: 3 }
const FEATURE = 4
const IMPORT = /^(?:import|export) (?:[\w\s{},*]+ from )?'([^']+)'|\bimport\('([^']+)'\)/gm

const packages = readdirSync('packages').filter((name) => existsSync(`packages/${name}/package.json`))
const problems = []
const uses = new Map(packages.map((name) => [name, new Set()]))

/** Comments and templates are blanked, as generators hold import statements as text. */
function importsOf(file) {
  const code = readFileSync(file, 'utf8')
    .replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, '')
    .replace(/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/g, (text) =>
      text[0] === "'" ? text : '""',
    )
  return [...code.matchAll(IMPORT)].map(([, statement, call]) => statement ?? call)
}

function problemWith(name, manifest, file, specifier) {
  if (isBuiltin(specifier)) return undefined
  if (specifier.startsWith('.')) {
    const inside = join(dirname(file), specifier).startsWith(join('packages', name) + sep)
    return inside ? undefined : 'reaches out of its package'
  }
  const [, dependency, inner] = /^(@[^/]+\/[^/]+|[^/]+)(.*)$/.exec(specifier)
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies }
  if (!(dependency in declared) && dependency !== manifest.name)
    return "is not among the package's dependencies"

  const [, other] = /^@atomicjs\/(.+)/.exec(dependency) ?? []
  if (!other || other === name) return undefined
  if (inner && inner !== '/internal') return "is another package's inner file"
  uses.get(name).add(other)
  const [own, theirs] = [LAYERS[name] ?? FEATURE, LAYERS[other] ?? FEATURE]
  return theirs < own || own === FEATURE ? undefined : 'runs against the order of the layers'
}

function cycleFrom(name, trail = []) {
  if (trail.includes(name)) return trail[0] === name ? [...trail, name] : undefined
  return [...(uses.get(name) ?? [])].map((other) => cycleFrom(other, [...trail, name])).find(Boolean)
}

for (const name of packages) {
  const manifest = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'))
  const source = join('packages', name, 'src')
  const files = existsSync(source) ? readdirSync(source, { recursive: true }) : []
  for (const file of files.filter((path) => /\.[jt]s$/.test(path)).map((path) => join(source, path))) {
    for (const specifier of importsOf(file)) {
      const problem = problemWith(name, manifest, file, specifier)
      if (problem) problems.push(`${file}: ${specifier} ${problem}`)
    }
  }
}
const cycle = packages.map((name) => cycleFrom(name)).find(Boolean)
if (cycle) problems.push(`These packages import each other: ${cycle.join(' → ')}`)

console.log(problems.join('\n') || `Imports run one way in ${packages.length} packages.`)
process.exitCode = problems.length > 0 ? 1 : 0
