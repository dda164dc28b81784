import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { entriesOf, findRoot, modifiedAt, sourceFiles } from '../project/files.ts'

export interface Entry {
  name: string
  about: string
}

const CACHE = 'node_modules/.cache/atomic/help.json'
const INSTALL_RECORDS = ['package.json', 'pnpm-lock.yaml', 'yarn.lock', 'node_modules/.package-lock.json']

/** The commands by group, as `atomic help` prints them. */
export function formatListing(entries: readonly Entry[]): string {
  const width = Math.max(...entries.map(({ name }) => name.length))
  const groups = new Map<string, string[]>([['', []]])
  for (const { name, about } of entries) {
    const [prefix = ''] = name.split('/')
    const group = name.includes('/') && !entries.some((other) => other.name === prefix) ? prefix : ''
    groups.set(group, [...(groups.get(group) ?? []), `  ${name.padEnd(width)}  ${about}`])
  }
  return [
    'Usage: atomic <command> [options]',
    ...[...groups].map(([group, lines]) => [group || 'Commands', ...lines].join('\n')),
    '"atomic <command> --help" explains one. group/name may be typed group:name.',
  ].join('\n\n')
}

/** The last listing, unless a file that could define a command has changed since. */
export function cachedHelp(): string | undefined {
  try {
    const root = findRoot()
    if (!root) return undefined
    const cached = JSON.parse(readFileSync(join(root, CACHE), 'utf8')) as {
      fingerprint: string
      text: string
    }
    return cached.fingerprint === fingerprintOf(root) ? cached.text : undefined
  } catch {
    return undefined
  }
}

/** `fingerprint` is from before the boot, so that an edit made during it is not missed. */
export function cacheHelp(root: string, fingerprint: string, text: string): void {
  try {
    mkdirSync(dirname(join(root, CACHE)), { recursive: true })
    writeFileSync(join(root, CACHE), JSON.stringify({ fingerprint, text }))
  } catch {
    // A read-only install only makes help slower.
  }
}

export function fingerprintOf(root: string): string {
  const framework = entriesOf(join(root, 'node_modules/@atomicjs')).map(
    ({ name }) => `node_modules/@atomicjs/${name}/dist/${name === 'cli' ? 'main' : 'index'}.js`,
  )
  const built = ['dist/config/providers.js', 'dist/routes/cli.js']
  return ['.env', ...INSTALL_RECORDS, ...framework, ...built, ...sourceFiles(root)]
    .map((file) => `${file}:${modifiedAt(join(root, file))}`)
    .join('\n')
}
