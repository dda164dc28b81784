import { readFile } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfigError } from './config-error.ts'
import { applyCustomVariables } from './custom-config.ts'
import { Hive } from './hive.ts'
import { findModule, listModules } from './modules.ts'
import { scanEnv, type EnvFile, type EnvValue } from './parse-env.ts'
import { resolveSettings } from './resolve-settings.ts'
import type { Settings } from './settings.ts'
import { isTree, mergeTrees, type Tree } from './tree.ts'

export interface ConfigLoaderOptions {
  /** The folder that holds `.env` and `config/`. The working directory by default. */
  root?: string
  /** The folder of config files, if not `<root>/config`. */
  folder?: string
  /** The `.env` file, relative to the root, or false to read none. */
  envFile?: string | false
  /** The process environment. */
  env?: Readonly<Record<string, string | undefined>>
  /** Values laid over what the config files export, by file name. */
  overrides?: Readonly<Record<string, Tree>>
}

export interface LoadedConfig {
  hive: Hive
  /** The variables of `.env` and the process together. `process.env` is left alone. */
  env: Readonly<Record<string, string>>
  /** Things that were skipped, for the caller to log. */
  warnings: string[]
  /** The values of secret settings, for the caller to keep out of logs. */
  secrets: string[]
}

const FRAMEWORK_FILES = new Set(
  'app auth cache database i18n index logging mail middleware providers queue rate_limiter session tools'.split(
    ' ',
  ),
)

/** Builds a hive from defaults, `config/*`, `.env` and the process environment, in rising order. */
export class ConfigLoader {
  readonly #options: ConfigLoaderOptions
  readonly #root: string
  readonly #folder: string
  readonly #warnings: string[] = []

  constructor(options: ConfigLoaderOptions = {}) {
    this.#options = options
    this.#root = resolve(options.root ?? '.')
    this.#folder = options.folder ?? join(this.#root, 'config')
  }

  /** Validates every group of settings and throws one {@link ConfigError} with all that is wrong. */
  async load(groups: readonly Settings[] = []): Promise<LoadedConfig> {
    const { mode, variables, layers } = await this.#environment()
    const read = (name: string): Promise<Tree | undefined> | Tree | undefined =>
      mode === 'env' ? this.#options.overrides?.[name] : this.file(name)

    const hive = new Hive()
    const problems: string[] = []
    const secrets: string[] = []
    for (const group of groups) {
      const resolved = resolveSettings(group, (await read(group.file)) ?? {}, layers)
      hive.set(group.key, resolved.values)
      problems.push(...resolved.problems)
      secrets.push(...resolved.secrets)
      this.#warnings.push(...resolved.warnings)
    }
    if (problems.length > 0) throw new ConfigError(problems)

    const namespaces: Tree = {}
    for (const name of this.#customFiles(groups)) {
      const values = await read(name)
      if (values) namespaces[name] = values
    }
    hive.set('CONFIG', applyCustomVariables(namespaces, variables))
    return { hive, env: textOf(variables), warnings: this.#warnings.splice(0), secrets }
  }

  /** The object that one config file exports, whatever `ATOMIC_LOADER` says. */
  async file(name: string): Promise<Tree | undefined> {
    const file = findModule(join(this.#folder, name))
    const exported = file && (await this.#import(file))
    return mergeTrees(exported, this.#options.overrides?.[name]) as Tree | undefined
  }

  async #import(file: string): Promise<Tree | undefined> {
    const label = `config/${basename(file)}`
    const module = (await import(pathToFileURL(file).href).catch((cause: Error) => {
      throw new ConfigError(`${label} could not be loaded: ${cause.message}`, { cause })
    })) as { default?: unknown }
    if (isTree(module.default)) return module.default
    this.#warnings.push(`${label} was skipped because it exports no object. Write "export default { … }".`)
    return undefined
  }

  #customFiles(groups: readonly Settings[]): string[] {
    const names = new Set([
      ...listModules(this.#folder).keys(),
      ...Object.keys(this.#options.overrides ?? {}),
    ])
    return [...names].filter((name) => !FRAMEWORK_FILES.has(name) && !groups.some((g) => g.file === name))
  }

  async #environment(): Promise<Environment> {
    const fromProcess = new Map<string, EnvValue>()
    for (const [name, text] of Object.entries(this.#options.env ?? process.env)) {
      if (text !== undefined) fromProcess.set(name, { text, quoted: false })
    }
    const { values: fromFile, warnings } = await this.#envFile()
    const mode = fromProcess.get('ATOMIC_LOADER')?.text || fromFile.get('ATOMIC_LOADER')?.text || undefined
    if (mode !== undefined && mode !== 'env' && mode !== 'files') {
      throw new ConfigError(
        `ATOMIC_LOADER is ${JSON.stringify(mode)}. It must be env or files, or unset for both.`,
      )
    }
    if (mode === 'files') fromFile.clear()
    else this.#warnings.push(...warnings)
    return { mode, variables: [...fromFile, ...fromProcess], layers: [textOf(fromProcess), textOf(fromFile)] }
  }

  async #envFile(): Promise<EnvFile> {
    if (this.#options.envFile === false) return scanEnv('')
    const file = resolve(this.#root, this.#options.envFile ?? '.env')
    const bytes = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code === 'ENOENT') return ''
      throw new ConfigError(`${file} cannot be read (${cause.code}). Make it a file this user can read.`, {
        cause,
      })
    })
    return scanEnv(bytes)
  }
}

interface Environment {
  mode: 'env' | 'files' | undefined
  /** Weakest first. */
  variables: [string, EnvValue][]
  /** Strongest first. */
  layers: Record<string, string>[]
}

function textOf(variables: Iterable<[string, EnvValue]>): Record<string, string> {
  return Object.fromEntries([...variables].map(([name, { text }]) => [name, text]))
}
