/** Defines a property on a prototype that each instance computes on first use, and may overwrite. */
export function defineLazyProperty<T extends object>(
  prototype: T,
  name: PropertyKey,
  create: (owner: T) => unknown,
): void {
  const slot = Symbol(String(name))
  type Owner = T & Record<symbol, unknown>
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Owner) {
      // A debugger or a serializer may read the prototype, and a value kept there would be shared.
      if (this === prototype) return undefined
      return ((this as Record<symbol, unknown>)[slot] ??= create(this))
    },
    set(this: Record<symbol, unknown>, value: unknown) {
      this[slot] = value
    },
  })
}
