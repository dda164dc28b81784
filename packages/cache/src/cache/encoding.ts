import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'

// The first character of a stored value gives its format.
const PLAIN = '1'
const TAGGED = '2'
const TAG = '$atomic'

type Tagged = [type: string, data?: unknown]

/** What a `T` is once it has been stored: plain data, without the methods of its class. */
export type Cached<T> = unknown extends T
  ? T
  : T extends Plain
    ? T
    : T extends Uint8Array
      ? Buffer
      : T extends ReadonlyMap<infer K, infer V>
        ? Map<Cached<K>, Cached<V>>
        : T extends ReadonlySet<infer V>
          ? Set<Cached<V>>
          : T extends { toJSON(): infer Json }
            ? Cached<Json>
            : T extends readonly unknown[]
              ? { [I in keyof T]: Cached<T[I]> }
              : T extends object
                ? { [K in keyof T as IsMethod<T[K]> extends true ? never : K]: Cached<T[K]> }
                : T

type Plain = string | number | boolean | bigint | null | undefined | Date | Plain[] | { [key: string]: Plain }
type IsMethod<T> = unknown extends T ? false : [T] extends [(...args: never) => unknown] ? true : false

/** JSON, with tags for what JSON would lose: undefined, NaN, bigints, dates, bytes, maps and sets. */
export function encode(value: unknown): string {
  let format = PLAIN
  function replacer(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    const tagged = tag(this[key], converted)
    if (!tagged) return converted
    format = TAGGED
    return { [TAG]: tagged }
  }
  try {
    const json = JSON.stringify(value, replacer)
    return format + json
  } catch (cause) {
    const reason = (cause as Error).message.split('\n')[0]
    throw new AtomicError(`This value cannot be stored: ${reason}. Store plain data.`, { cause })
  }
}

/** False for a format that only a later release knows, which then counts as a miss. */
export function isEncoded(text: string): boolean {
  return text[0] === PLAIN || text[0] === TAGGED
}

export function decode<T>(text: string): T {
  const parsed: unknown = JSON.parse(text.slice(1))
  return (text[0] === TAGGED ? revive(parsed) : parsed) as T
}

/** `converted` is what `toJSON` made of the value. */
function tag(value: unknown, converted: unknown): Tagged | undefined {
  if (converted === undefined) return ['undefined']
  if (typeof value === 'bigint') return ['bigint', String(value)]
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : ['number', String(value)]
  if (typeof value === 'function' || typeof value === 'symbol')
    throw new TypeError(`it holds a ${typeof value}`)
  if (typeof value !== 'object' || value === null) return undefined
  if (types.isPromise(value)) throw new TypeError('it holds a promise that was not awaited')
  if (types.isDate(value)) return ['date', value.getTime()]
  if (types.isUint8Array(value)) return ['bytes', Buffer.from(value).toString('base64')]
  if (types.isMap(value)) return ['map', [...value]]
  if (types.isSet(value)) return ['set', [...value]]
  // JSON would turn a Response, an Error or an ArrayBuffer into {}.
  const kind = Object.prototype.toString.call(converted).slice(8, -1)
  if (converted === value && kind !== 'Object' && kind !== 'Array')
    throw new TypeError(`it holds an instance of ${kind}`)
  // Users' data must never be taken for a tag.
  return Object.hasOwn(Object(converted), TAG) ? ['object', Object.entries(converted as object)] : undefined
}

function revive(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(revive)
  if (!Object.hasOwn(value, TAG)) {
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, revive(inner)]))
  }
  const [type, data] = revive((value as Record<string, unknown>)[TAG]) as [string, never]
  if (type === 'bigint') return BigInt(data)
  if (type === 'number') return Number(data)
  if (type === 'date') return new Date(data)
  if (type === 'bytes') return Buffer.from(data, 'base64')
  if (type === 'map') return new Map(data)
  if (type === 'set') return new Set(data)
  return type === 'object' ? Object.fromEntries(data) : undefined
}
