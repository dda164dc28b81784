import { coerce } from './coerce.ts'
import type { EnvValue } from './parse-env.ts'
import { readPath, withPath, type Tree } from './tree.ts'

/** Lays `CONFIG_<NAMESPACE>_<KEY>` variables over the namespaces that came from files. */
export function applyCustomVariables(namespaces: Tree, variables: Iterable<[string, EnvValue]>): Tree {
  const known = Object.keys(namespaces).sort((a, b) => b.length - a.length)
  let config = namespaces
  for (const [name, value] of variables) {
    const path = customPath(name, known)
    if (path) config = withPath(config, asInFile(namespaces, path), coerce(value)) as Tree
  }
  return config
}

/** A file's name may hold underscores, so `CONFIG_FEATURE_FLAGS_ENABLED` reaches `feature_flags.ts`. */
function customPath(variable: string, known: string[]): [string, string] | undefined {
  if (!variable.startsWith('CONFIG_')) return undefined
  const rest = variable.slice('CONFIG_'.length).toLowerCase()
  const fromFile = known.find((name) => rest.startsWith(`${name.toLowerCase().replaceAll('-', '_')}_`))
  const namespace = fromFile ?? rest.split('_', 1)[0]
  const key = namespace && rest.slice(namespace.length + 1)
  return namespace && key ? [namespace, key] : undefined
}

/** `TRIAL_DAYS` is `trial_days`, unless the file has only `trialDays`. */
function asInFile(namespaces: Tree, [namespace, key]: [string, string]): string[] {
  const camel = key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
  const has = (name: string): boolean => readPath(namespaces, [namespace, name]) !== undefined
  return [namespace, has(camel) && !has(key) ? camel : key]
}
