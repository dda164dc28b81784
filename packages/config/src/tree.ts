export type Tree = Record<string, unknown>

/** True for object literals from any realm, and false for arrays and class instances. */
export function isTree(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function readPath(root: unknown, path: readonly string[]): unknown {
  return path.reduce(childOf, root)
}

function childOf(node: unknown, key: string): unknown {
  return typeof node === 'object' && node !== null && Object.hasOwn(node, key)
    ? (node as Tree)[key]
    : undefined
}

/** Copies each level it passes through, because the caller may share those objects with others. */
export function withPath(node: unknown, path: readonly string[], value: unknown, depth = 0): unknown {
  const part = path[depth]
  if (part === undefined) return value
  const child = withPath(childOf(node, part), path, value, depth + 1)
  if (Array.isArray(node) && /^\d+$/.test(part)) return Object.assign([...node], { [part]: child })
  // On Node 20, a literal that starts with a spread and then adds a key is six times slower.
  const copy: Tree = { __proto__: Object.prototype, ...(isTree(node) && node), [part]: child }
  if (child === undefined) delete copy[part]
  return copy
}

export function mergeTrees(base: unknown, over: unknown): unknown {
  if (over === undefined) return base
  if (!isTree(base) || !isTree(over)) return over
  const merged = Object.keys(over).map((key) => [key, mergeTrees(childOf(base, key), over[key])])
  return { ...base, ...Object.fromEntries(merged) }
}
