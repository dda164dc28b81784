import { readFileSync } from 'node:fs'

export type ThemeMeta = Readonly<Record<string, unknown>>

/** The keys of a `theme.json`, frozen because requests share them. A bad file gives a warning and no keys. */
export function readThemeJson(file: string, warn: (message: string) => void): ThemeMeta {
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
  return {}
}
