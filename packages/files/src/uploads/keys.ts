import { randomBytes } from 'node:crypto'
import { AtomicError } from '@atomicjs/errors'

export interface StoreOptions {
  /** Anyone with its URL can fetch a public file. A private one, the default, needs a signed URL. */
  visibility?: 'public' | 'private'
  /** Such as `avatars` or `invoices/2026`. */
  folder?: string
}

const KEY = /^(public|private)\/([\w-]{1,64}\/){0,8}[\da-f]{32}\.[a-z\d]{1,10}$/
/** Browsers run these, so they lose their extension in case another server is pointed at the folder. */
const ACTIVE = new Set(['html', 'svg', 'xml'])

export function isKey(key: unknown): key is string {
  return typeof key === 'string' && KEY.test(key)
}

export function requireKey(key: string): string {
  if (isKey(key)) return key
  throw new AtomicError('This is not the key of an upload. Pass what store() returned.')
}

/** A new key for a file, and the content type that is safe to keep with it. */
export function newKey(
  { extension, type }: { extension: string; type: string },
  { visibility = 'private', folder }: StoreOptions,
): { key: string; type: string } {
  const active = ACTIVE.has(extension)
  const key = [visibility, folder, `${randomName()}.${active ? 'bin' : extension}`].filter(Boolean).join('/')
  if (isKey(key)) return { key, type: active ? 'application/octet-stream' : type }
  throw new AtomicError(
    'An upload is public or private, and its folder is letters, digits, _ and -, such as invoices/2026.',
  )
}

export function randomName(): string {
  return randomBytes(16).toString('hex')
}
