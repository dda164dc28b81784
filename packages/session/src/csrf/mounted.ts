/** The parts of Express's router layers that say what they take. */
export interface Layer {
  match(path: string): { path?: string } | boolean
  route?: { methods: Record<string, boolean | undefined> }
  handle: { length: number; stack?: Layer[] }
}

/** Whether anything mounted on Express could answer a request. When in doubt, it could. */
export function couldTake(stack: readonly Layer[], method: string, path: string): boolean {
  return stack.some((layer) => {
    const match = layer.match(path)
    if (!match) return false
    if (layer.route) return Boolean(layer.route.methods._all || layer.route.methods[method.toLowerCase()])
    if (!layer.handle.stack) return layer.handle.length < 4
    // Older routers do not say how much of the path they matched.
    if (match === true || match.path === undefined) return true
    const rest = path.slice(match.path.length)
    return couldTake(layer.handle.stack, method, rest.startsWith('/') ? rest : `/${rest}`)
  })
}
