export interface Entry {
  key: string
  value: unknown
}

/** A tree as dotted keys, of which only those are kept whose key holds the text. */
export function flatten(tree: unknown, text = '', key = ''): Entry[] {
  if (typeof tree !== 'object' || tree === null || Array.isArray(tree) || tree instanceof Date)
    return key.toLowerCase().includes(text.toLowerCase()) ? [{ key, value: tree ?? null }] : []
  return Object.entries(tree).flatMap(([name, inner]) => flatten(inner, text, key ? `${key}.${name}` : name))
}
