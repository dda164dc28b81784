import { AtomicError } from '@atomicjs/errors'

/** A copy of a value as it will come back from the store. What JSON would silently alter is refused. */
export function plainCopy(key: string, value: unknown): unknown {
  const refuse = (what: string, cause?: unknown): never => {
    throw new AtomicError(
      `The session value "${key}" holds ${what}. Store only text, numbers, booleans, null, arrays and plain objects.`,
      { cause },
    )
  }
  try {
    const text = JSON.stringify(value, function (this: Record<string, unknown>, name) {
      const problem = problemWith(this[name])
      return problem ? refuse(problem) : this[name]
    })
    return text === undefined ? undefined : JSON.parse(text)
  } catch (error) {
    if (error instanceof AtomicError) throw error
    return refuse('a circular or very deep structure', error)
  }
}

function problemWith(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value)
  if (['bigint', 'function', 'symbol'].includes(typeof value)) return `a ${typeof value}`
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined
  const prototype = Object.getPrototypeOf(value) as object | null
  const plain = prototype === null || Object.getPrototypeOf(prototype) === null
  return plain ? undefined : `an instance of ${value.constructor?.name || 'a class'}`
}

/** A property's value as express-session would store it: dates become text, and instances plain objects. */
export function jsonOf(key: string, value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch (cause) {
    throw new AtomicError(
      `req.session.${key} cannot be stored as JSON. Take out any circular reference or bigint.`,
      { cause },
    )
  }
}

/** A key's value, ignoring what every object inherits, such as `constructor`. */
export function own(values: unknown, key: string): unknown {
  const found = typeof values === 'object' && values !== null && Object.hasOwn(values, key)
  return found ? (values as Record<string, unknown>)[key] : undefined
}
