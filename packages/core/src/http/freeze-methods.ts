/**
 * Freezes the methods of classes whose instances belong to one request. All instances share a method, so
 * after `req.auth.can.last = value` every other request would see the value.
 */
export function freezeMethods(...classes: { prototype: object }[]): void {
  for (const { prototype } of classes) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (name !== 'constructor' && typeof value === 'function') Object.freeze(value)
    }
  }
}
