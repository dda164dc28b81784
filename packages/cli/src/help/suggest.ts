import { editDistance } from '@atomicjs/errors/internal'

const MAX_NAME_LENGTH = 100

export function explainUnknown(typed: string, names: string[]): string {
  const group = names.filter((name) => name.startsWith(`${typed.replace(/\/$/, '')}/`))
  const lastPart = names.filter((name) => name.endsWith(`/${typed}`))
  const meant = [group, lastPart, closest(typed, names)].find((found) => found.length > 0)
  const advice = meant ? `Did you mean ${meant.sort().join(', ')}?` : '"atomic help" lists them all.'
  return `There is no command "${typed.slice(0, MAX_NAME_LENGTH)}". ${advice}`
}

/** The names nearest to what was typed, by edit distance. */
export function closest(typed: string, names: readonly string[]): string[] {
  if (typed.length > MAX_NAME_LENGTH) return []
  const distances = names.map((name) => editDistance(typed.toLowerCase(), name.toLowerCase()))
  const best = Math.min(...distances, Math.ceil(typed.length / 3), 3)
  return names.filter((_, index) => distances[index] === best)
}
