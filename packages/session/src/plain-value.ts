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
