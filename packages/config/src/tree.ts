export type Tree = Record<string, unknown>

/** True for object literals from any realm, and false for arrays and class instances. */
export function isTree(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function readPath(root: unknown, path: readonly string[]): unknown {
  let node = root
  for (const part of path) {
    if (typeof node !== 'object' || node === null || !Object.hasOwn(node, part)) return undefined
    node = (node as Tree)[part]
  }
  return node
}

/** Copies each level it passes through, because the caller may share those objects with others. */
export function withPath(node: unknown, path: readonly string[], value: unknown): unknown {
  const [part, ...rest] = path
  if (part === undefined) return value
  const child = withPath(readPath(node, [part]), rest, value)
  if (Array.isArray(node) && /^\d+$/.test(part)) return Object.assign([...node], { [part]: child })
  const copy: Tree = { ...(isTree(node) ? node : {}), [part]: child }
  if (child === undefined) delete copy[part]
  return copy
}

export function mergeTrees(base: unknown, over: unknown): unknown {
  if (over === undefined) return base
  if (!isTree(base) || !isTree(over)) return over
  const merged = Object.keys(over).map((key) => [key, mergeTrees(readPath(base, [key]), over[key])])
  return { ...base, ...Object.fromEntries(merged) }
}
