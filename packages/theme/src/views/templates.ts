import { readFileSync } from 'node:fs'
import { AtomicError } from '@atomicjs/errors'
import { locate } from '../locate.ts'
import { Memo } from '../memo.ts'
import type { ThemeFolder } from '../theme-folder.ts'
import { createCompiler, type Template } from './compile.ts'

const EXTENSION = '.atom.eta'
const MAX_NAME_LENGTH = 255

/** Finds templates in a theme, its ancestors and plugins' views, and keeps them compiled. */
export class Templates {
  readonly #views: readonly string[]
  readonly #cache: boolean
  readonly #files: Memo<string | undefined>
  readonly #compiled = new Map<string, { source: string; template: Template }>()
  readonly #compile = createCompiler()

  constructor(views: readonly string[], cache: boolean) {
    this.#views = views
    this.#cache = cache
    this.#files = new Memo(cache)
  }

  find(theme: ThemeFolder, name: string): string | undefined {
    if (name.length > MAX_NAME_LENGTH) return undefined
    return this.#files.get(`${theme.name}/${name}`, () => {
      // In a name such as `pages/${slug}`, a `..` from the URL would reach templates outside `pages/`.
      if (name.split(/[\\/]/).includes('..')) return undefined
      const path = name.replace(/^\/+/, '') + (name.endsWith(EXTENSION) ? '' : EXTENSION)
      for (const folder of this.#foldersOf(theme)) {
        const { file } = locate(folder, path)
        if (file) return file
      }
      return undefined
    })
  }

  /** Like {@link find}, but a missing template is an error. */
  require(theme: ThemeFolder, name: string): string {
    const file = this.find(theme, name)
    if (file) return file
    const shown = JSON.stringify(name.slice(0, MAX_NAME_LENGTH).replace(EXTENSION, '') + EXTENSION)
    throw new AtomicError(
      `No template ${shown} is in ${this.#foldersOf(theme).join(' or ')}. ` +
        'Names start at the folder of the theme, and neither ".." nor a link may lead out of it.',
    )
  }

  compiled(file: string): Template {
    const known = this.#compiled.get(file)
    if (known && this.#cache) return known.template
    const source = readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    const template = known?.source === source ? known.template : this.#compile(source, file)
    this.#compiled.set(file, { source, template })
    return template
  }

  #foldersOf(theme: ThemeFolder): string[] {
    return [...theme.dirs, ...this.#views]
  }
}
