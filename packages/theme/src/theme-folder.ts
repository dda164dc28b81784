import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { locate } from './locate.ts'
import { Memo } from './memo.ts'
import type { ThemeMeta } from './theme-json.ts'

export interface AssetFile {
  file: string
  /** A hash of the file's content. */
  hash: string
  /** From the site's root, with the hash. */
  url: string
}

/** What requests share of one theme: its place on disk, its metadata and its parent. */
export class ThemeFolder {
  /** This theme, then its ancestors. */
  readonly lineage: readonly ThemeFolder[]
  /** The folders of {@link lineage}. */
  readonly dirs: readonly string[]
  /** The application's folder of this theme, or else the first packaged one. */
  readonly dir: string
  readonly #ownDirs: readonly string[]
  readonly #assets: Memo<AssetFile | undefined>
  readonly #texts: Memo<string>

  constructor(
    readonly name: string,
    ownDirs: readonly string[],
    readonly meta: ThemeMeta,
    parent: ThemeFolder | undefined,
    cache: boolean,
  ) {
    this.dir = ownDirs[0] as string
    this.#ownDirs = ownDirs
    this.lineage = Object.freeze([this, ...(parent?.lineage ?? [])])
    this.dirs = Object.freeze([...ownDirs, ...(parent?.dirs ?? [])])
    this.#assets = new Memo(cache)
    this.#texts = new Memo(cache)
    Object.freeze(this)
  }

  /** A file under `assets/`, of this theme or else of the nearest ancestor that has it. */
  asset(path: string): AssetFile | undefined {
    return this.#assets.get(path, () => this.#ownAsset(path) ?? this.lineage[1]?.asset(path))
  }

  read({ file }: AssetFile): string {
    return this.#texts.get(file, () => readFileSync(file, 'utf8'))
  }

  urlOf(path: string): string {
    return `/themes/${this.name}/assets/${path.split('/').map(encodeURIComponent).join('/')}`
  }

  #ownAsset(path: string): AssetFile | undefined {
    if (path.split(/[\\/]/).some((part) => part === '' || part.startsWith('.'))) return undefined
    const file = this.#ownDirs.map((dir) => locate(join(dir, 'assets'), path).file).find(Boolean)
    if (!file) return undefined
    const hash = createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 12)
    return { file, hash, url: `${this.urlOf(path)}?v=${hash}` }
  }
}
