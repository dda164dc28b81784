import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import type { Terminal } from '@atomicjs/core'
import { packageManagerOf } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import { isInstalled } from '../plugins/inventory.ts'
import { runTool } from '../process/tools.ts'
import { manifestOf, manifestText, type Manifest } from '../project/manifest.ts'
import type { Project } from '../project/project.ts'
import type { AvailablePackage, Feature } from './available.ts'

interface Entry {
  section: 'dependencies' | 'devDependencies' | 'scripts'
  name: string
  value: string
}

interface Context {
  project: Project
  packages: Map<string, AvailablePackage>
  terminal: Terminal
}

/** Adds the features' packages and scripts to package.json, and installs what is missing. Resolves to whether anything changed. */
export async function addPackages(
  features: Feature[],
  { project, packages, terminal }: Context,
): Promise<boolean> {
  const { root } = project
  const entries = features.flatMap((feature) => entriesOf(feature, packages))
  const manifests = new Map<string, Manifest>()
  const changes: string[] = []

  for (const { section, name, value } of entries) {
    // npm also reads the root's package.json of a clone, and does not know `workspace:`.
    const inApp = value.startsWith('workspace:') && existsSync(join(root, project.appFolder, 'package.json'))
    const folder = inApp ? project.appFolder : '.'
    const manifest = manifests.get(folder) ?? manifestOf(join(root, folder))
    const listed =
      section === 'scripts' ? manifest.scripts : { ...manifest.dependencies, ...manifest.devDependencies }
    if (listed?.[name] !== undefined) {
      if (section === 'scripts' && listed[name] !== value)
        terminal.warn(`Your script "${name}" was kept. The feature's own is: ${value}`)
      continue
    }
    if (value.startsWith('file:')) requireTarball(root, name, value)
    const added = Object.entries({ ...manifest[section], [name]: value })
    if (section !== 'scripts') added.sort(([a], [b]) => (a < b ? -1 : 1))
    manifests.set(folder, { ...manifest, [section]: Object.fromEntries(added) })
    changes.push(`Added ${name} to the ${section} of ${posix.join(folder, 'package.json')}`)
  }

  const missing = (): string[] => [
    ...entries
      .filter(({ section, name }) => section !== 'scripts' && !isInstalled(name, root))
      .map(({ name }) => name),
    ...features.flatMap(({ source }) =>
      packages.has(source) ? [] : missingInPlugin(join(root, dirname(source))),
    ),
  ]
  if (manifests.size === 0 && missing().length === 0) return false

  const { files, install: command } = packageManagerOf(root)
  const restore = snapshot(root, [
    ...[...manifests.keys()].map((folder) => join(folder, 'package.json')),
    ...files,
  ])
  try {
    for (const [folder, manifest] of manifests)
      writeFileSync(join(root, folder, 'package.json'), manifestText(join(root, folder), manifest))
    terminal.line(`Running ${command.join(' ')}`)
    if (!(await runTool(root, command)) || missing().length > 0)
      throw new AtomicError(
        'The packages could not be installed, so nothing was added. See the messages above.',
      )
  } catch (error) {
    restore()
    throw error
  }
  for (const line of changes) terminal.line(line)
  return true
}

function entriesOf(feature: Feature, packages: Map<string, AvailablePackage>): Entry[] {
  // A Set also visits what is added while it is iterated, which brings in the dependencies' own.
  const framework = new Set([feature.source])
  for (const name of framework) packages.get(name)?.needs.forEach((other) => framework.add(other))

  const peers = (section: 'dependencies' | 'devDependencies'): Entry[] =>
    feature[section].map((name) => {
      const value = packages.get(feature.source)?.peerDependencies?.[name]
      if (value && !name.startsWith('@atomicjs/')) return { section, name, value }
      throw new AtomicError(
        `The feature ${feature.name} asks for ${name}, which must be a peer dependency of ${feature.source} from the registry. Tell its author.`,
      )
    })
  return [
    ...[...framework].flatMap((name): Entry[] => {
      const value = packages.get(name)?.specifier
      return value ? [{ section: 'dependencies', name, value }] : []
    }),
    ...peers('dependencies'),
    ...peers('devDependencies'),
    ...Object.entries(feature.scripts).map(([name, value]): Entry => ({ section: 'scripts', name, value })),
  ]
}

function missingInPlugin(folder: string): string[] {
  return Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => !isInstalled(name, folder))
}

/** The registry has nothing of Atomic's, so a package of that name there would be a stranger's. */
function requireTarball(root: string, name: string, specifier: string): void {
  const file = specifier.slice('file:'.length)
  if (!existsSync(join(root, file)))
    throw new AtomicError(`${file} is missing. Restore it from git, or run the upgrade again.`)
  const overrides = ['pnpm-workspace.yaml', 'package.json'].filter((each) => existsSync(join(root, each)))
  if (
    packageManagerOf(root).name === 'pnpm' &&
    !overrides.some((each) => readFileSync(join(root, each), 'utf8').includes(file))
  ) {
    throw new AtomicError(
      `pnpm would look for ${name} in the registry. Add "'${name}': ${specifier}" to the overrides in pnpm-workspace.yaml first.`,
    )
  }
}

/** Returns a function that puts these files back as they are now. */
function snapshot(root: string, files: string[]): () => void {
  const saved = files
    .map((file) => join(root, file))
    .map((path) => ({ path, bytes: existsSync(path) && readFileSync(path) }))
  return () =>
    saved.forEach(({ path, bytes }) => (bytes ? writeFileSync(path, bytes) : rmSync(path, { force: true })))
}
