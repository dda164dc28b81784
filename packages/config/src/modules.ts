import { existsSync, readdirSync } from 'node:fs'
import { extname, join, parse } from 'node:path'

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cjs']

/** The TypeScript or JavaScript file at a path given without its extension. */
export function findModule(path: string): string | undefined {
  return EXTENSIONS.map((extension) => path + extension).find((file) => existsSync(file))
}

/** The modules at the top level of a folder, sorted, as name (without extension) to file. */
export function listModules(folder: string): Map<string, string> {
  if (!existsSync(folder)) return new Map()
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && EXTENSIONS.includes(extname(entry.name)))
    .map((entry) => parse(entry.name).name)
    .filter((name) => !/^\.|\.(d|test)$/.test(name))
    .sort()
  return new Map(names.map((name) => [name, findModule(join(folder, name)) ?? join(folder, name)]))
}
