// Finds which files name which others. The compiler follows imports only, and templates and assets are named in strings.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { entriesOf } from './application.js'

const SKIPPED = /(^|\/)(\.[^/]*|node_modules)$|^(coverage|dist|docs|storage|vendor)$/
const SOURCE = /\.([cm]?[jt]sx?|eta|css|html)$/
const MAX_SOURCE_BYTES = 1024 * 1024
const QUOTED_NAME = /(?<=['"`])[\w./-]+(?=['"`])/g
const DEFAULT_THEME = 'themes/default'
const IN_THEME = /^(themes\/[^/]+)\/(.+)/

/**
 * The text of the application's scripts, templates and style sheets, by path.
 * @param {string} root
 * @returns {Map<string, string>}
 */
export function readSources(root, prefix = '') {
  return new Map(
    entriesOf(join(root, prefix)).flatMap((entry) => {
      const path = prefix + entry.name
      if (SKIPPED.test(path)) return []
      if (entry.isDirectory()) return [...readSources(root, `${path}/`)]
      const file = join(root, path)
      const isSource = entry.isFile() && SOURCE.test(path) && statSync(file).size <= MAX_SOURCE_BYTES
      return isSource ? [[path, readFileSync(file, 'utf8')]] : []
    }),
  )
}

/** Whether a file gives the relative path of another, as an import does. @param {string} file @param {string} text @param {string} target */
export function imports(file, text, target) {
  const withoutExtension = (/** @type {string} */ path) => path.replace(/\.[cm]?[jt]s$/, '')
  return (text.match(QUOTED_NAME) ?? []).some(
    (name) =>
      name.startsWith('.') &&
      withoutExtension(posix.join(posix.dirname(file), name)) === withoutExtension(target),
  )
}

/**
 * Whether a file uses a theme's template or asset, as in `include('partials/nav')` or `getSection('nav')`.
 * @param {string} file
 * @param {string} text
 * @param {string} target
 * @param {string} root
 */
export function usesThemeFile(file, text, target, root) {
  const [, theme, inner] = IN_THEME.exec(target) ?? []
  if (!inner) return false
  const full = inner.replace(/(\.atom)?\.eta$/, '')
  const short = full.replace(/^(partials|assets)\//, '')
  const [, ownTheme] = IN_THEME.exec(file) ?? []
  // Outside a theme, a single word such as 'search' is most likely no template's name.
  const names = [full, ...(ownTheme || /[./]/.test(short) ? [short] : [])]
  if (!(text.match(QUOTED_NAME) ?? []).some((name) => names.includes(name))) return false
  // Where several themes have a file of that name, the one meant is in the file's own theme, or else the default one.
  const nearest = [ownTheme, DEFAULT_THEME].find((each) => each && existsSync(join(root, each, inner)))
  return (nearest ?? theme) === theme
}

/** Whether a file's theme loads the target for it, with nothing naming it. @param {string} file @param {string} target */
export function isThemeBasis(file, target) {
  const [, theme] = /^(themes\/[^/]+\/)(theme\.json|functions\.atom\.[jt]s)$/.exec(target) ?? []
  return theme !== undefined && file.startsWith(theme)
}
