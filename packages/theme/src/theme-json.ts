import { existsSync, readFileSync } from 'node:fs'

export type ThemeMeta = Readonly<Record<string, unknown>>

/** The keys of the `theme.json` files in one theme's folders, of which the first wins. One file is enough. */
export function readThemeMeta(dirs: readonly string[], warn: (message: string) => void): ThemeMeta {
  const all = dirs.map((dir) => `${dir}theme.json`)
  const present = all.filter((file) => existsSync(file))
  const files = present.length > 0 ? present : all.slice(0, 1)
  const keys = files.toReversed().flatMap((file) => Object.entries(readThemeJson(file, warn)))
  return Object.freeze(Object.fromEntries(keys))
}

/** Its values are frozen because requests share them. A bad file gives a warning and no keys. */
function readThemeJson(file: string, warn: (message: string) => void): ThemeMeta {
  try {
    const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    const meta: unknown = JSON.parse(text, (_key, value: unknown) => Object.freeze(value))
    if (typeof meta === 'object' && meta !== null && !Array.isArray(meta)) return meta as ThemeMeta
    warn(`${file} must hold a JSON object, such as { "title": "My theme" }.`)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const problem =
      code === 'ENOENT' ? 'is missing' : code ? `is unreadable (${code})` : `is invalid (${message})`
    warn(`${file} ${problem}, so the theme has no metadata.`)
  }
  return Object.freeze({})
}
