import { encodeObject, flag, utcInstant } from '../values.ts'

export type Decoder = (value: unknown) => unknown

/** SQLite has five storage classes, so a column's declared type says what its values mean. */
export function decoderFor(declared: string | null): Decoder {
  const type = declared?.toLowerCase()
  if (type === 'boolean') return boolean
  if (isInstantType(type ?? '')) return instant
  if (type === 'json') return (value) => (typeof value === 'string' ? json(value) : plain(value))
  return plain
}

export function isInstantType(declared: string): boolean {
  return /^(datetime|timestamp)(\(\d\))?$/i.test(declared)
}

export function encode(value: unknown): unknown {
  // libsql binds every number as a float, which a text column would store as "5.0".
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value
  if (typeof value === 'boolean') return BigInt(value)
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? value : String(value)
  return encodeObject(value)
}

function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  return typeof value === 'object' && value !== null ? Buffer.from(value as ArrayBuffer) : value
}

function boolean(value: unknown): unknown {
  // Rails wrote its booleans as t and f until version 6.
  if (value === 't' || value === 'f') return value === 't'
  const read = plain(value)
  return typeof read === 'number' ? flag(read) : read
}

function instant(value: unknown): unknown {
  if (typeof value === 'string') return utcInstant(value)
  return value === null ? null : new Date(Number(value))
}

function json(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
