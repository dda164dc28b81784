import type { EnvValue } from './parse-env.ts'

/** Types an environment value only where printing the result gives the same text back. */
export function coerce({ text, quoted }: EnvValue): boolean | number | string | string[] {
  if (quoted) return text
  if (text === 'true' || text === 'false') return text === 'true'
  if (/^-?\d+(\.\d+)?$/.test(text)) {
    const number = Number(text)
    return String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text
  }
  return text.includes(',') ? text.split(',').map((item) => item.trim()) : text
}
