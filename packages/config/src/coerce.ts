import type { EnvValue } from './parse-env.ts'

/**
 * Turns a variable's text into a boolean, number or list. Text such as `007` stays text, as the number would
 * not print the same.
 */
export function coerce({ text, quoted }: EnvValue): boolean | number | string | string[] {
  if (quoted) return text
  if (text === 'true' || text === 'false') return text === 'true'
  if (/^-?\d+(\.\d+)?$/.test(text)) {
    const number = Number(text)
    return String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text
  }
  return text.includes(',') ? text.split(',').map((item) => item.trim()) : text
}
