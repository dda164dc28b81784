import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { findModule } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'
import { closest } from '../help/suggest.ts'
import { pluginFolders } from '../plugins/inventory.ts'
import { entriesOf } from '../project/files.ts'
import { manifestOf, type Manifest } from '../project/manifest.ts'
import { parseDeclaration, type Declaration } from './declaration.ts'

/** Written by create-atomic-app, and again by each upgrade. */
const PACKAGE_INDEX = 'vendor/packages.lock'

/** A package that the application has, or can install without the registry. */
export interface AvailablePackage extends Pick<Manifest, 'atomic' | 'peerDependencies'> {
  /** What to put in package.json. Absent for a package that the user installed. */
  specifier?: string
  /** The framework's packages that must be listed with it. */
  needs: string[]
}

export interface Feature extends Declaration {
  name: string
  /** The package that declares it, or the main file of a plugin under plugins/. */
  source: string
}

/** From vendor/ in a stand-alone application, from packages/ in a clone, and from the application's own dependencies. */
export function availablePackages(root: string): Map<string, AvailablePackage> {
  const packages = new Map<string, AvailablePackage>()
  for (const name of Object.keys({ ...manifestOf(root).dependencies, ...manifestOf(root).devDependencies }))
    packages.set(name, { ...manifestOf(join(root, 'node_modules', name)), needs: [] })

  for (const entry of entriesOf(join(root, 'packages'))) {
    const manifest = manifestOf(join(root, 'packages', entry.name))
    if (manifest.name?.startsWith('@atomicjs/'))
      packages.set(manifest.name, { ...manifest, specifier: 'workspace:^', needs: [] })
  }

  if (existsSync(join(root, PACKAGE_INDEX))) {
    const index = JSON.parse(readFileSync(join(root, PACKAGE_INDEX), 'utf8')) as Record<
      string,
      AvailablePackage & { file: string }
    >
    for (const [name, vendored] of Object.entries(index))
      packages.set(name, { ...vendored, specifier: `file:vendor/${vendored.file}` })
  }
  return packages
}

export function availableFeatures(root: string, packages: Map<string, AvailablePackage>): Feature[] {
  const declared = [...packages].flatMap(([source, { atomic }]) =>
    Object.entries(atomic?.features ?? {}).map(([name, value]) => ({
      ...parseDeclaration(value, name, source),
      name,
      source,
    })),
  )
  const plugins = pluginFolders(root).flatMap(({ name, folder }) => pluginFeature(name, folder) ?? [])
  return [...declared, ...plugins].sort((a, b) => (a.name < b.name ? -1 : 1))
}

/** The named features, each after those that it requires. Case and hyphens do not matter. */
export function resolveFeatures(names: readonly string[], features: Feature[]): Feature[] {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '')
  const [seen, ordered] = [new Set<Feature>(), [] as Feature[]]
  function visit(name: string): void {
    const [feature, other] = features.filter((each) => plain(each.name) === plain(name))
    if (!feature) {
      const [meant] = closest(
        name,
        features.map((each) => each.name),
      )
      const advice = meant ? `Did you mean ${meant}?` : '"atomic add" lists them.'
      throw new AtomicError(`There is no feature "${name}", and nothing was changed. ${advice}`)
    }
    if (other)
      throw new AtomicError(`Both ${feature.source} and ${other.source} offer ${name}. Rename or remove one.`)
    if (seen.has(feature)) return
    seen.add(feature)
    feature.requires.forEach(visit)
    ordered.push(feature)
  }
  names.forEach(visit)
  return ordered
}

/** A plugin under plugins/ needs no declaration, so the copies that an older release made are features too. */
function pluginFeature(name: string, folder: string): Feature | undefined {
  const main = findModule(join(folder, name))
  if (!main || !/^[A-Z]\w*$/.test(name)) return undefined
  const steps = [
    ...(existsSync(join(folder, 'README.md')) ? [`plugins/${name}/README.md lists its settings.`] : []),
    ...(existsSync(join(folder, 'migrations'))
      ? ['Run "atomic migrations/migrate" to make its tables.']
      : []),
  ]
  const declaration = {
    about: `The plugin in plugins/${name}.`,
    plugin: name,
    next: steps.join(' ') || undefined,
  }
  const source = `plugins/${name}/${basename(main)}`
  return { ...parseDeclaration(declaration, name, source), name: name.toLowerCase(), source }
}
