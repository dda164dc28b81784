import { own } from '../plain-value.ts'

type Flash = (key: string, value: unknown) => void

/**
 * `req.session.flash`, which has two users: it is Atomic's method, and connect-flash keeps its messages in it
 * as properties. Calls go to the method, and properties to this session's `messages`.
 */
export function flashProperty(flash: Flash, messages: Record<string, unknown>): Flash {
  return new Proxy(flash, {
    get(method, key): unknown {
      if (key === 'toJSON') return () => messages
      // These two are plausible kinds of message, so the function's own are hidden.
      if (key === 'name' || key === 'length') return own(messages, key)
      return (typeof key === 'string' ? own(messages, key) : undefined) ?? Reflect.get(method, key)
    },
    set: (_method, key, value) =>
      Reflect.defineProperty(messages, key, { value, writable: true, enumerable: true, configurable: true }),
    deleteProperty: (_method, key) => Reflect.deleteProperty(messages, key),
    has: (_method, key) => Object.hasOwn(messages, key),
    ownKeys: () => Object.keys(messages),
    getOwnPropertyDescriptor: (_method, key) => Reflect.getOwnPropertyDescriptor(messages, key),
  })
}
