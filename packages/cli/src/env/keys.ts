import { randomBytes, randomUUID } from 'node:crypto'
import { AtomicError } from '@atomicjs/errors'
import type { EnvFile } from './env-file.ts'

/** Each key, with the variable that keeps its earlier values and what one must look like to have been used. */
const KEYS = [
  { name: 'APP_KEY', previous: 'APP_PREVIOUS_KEYS', valid: /^.{32,}$/ },
  { name: 'APP_ENCRYPTION_KEY', previous: 'APP_PREVIOUS_ENCRYPTION_KEYS', valid: /^[A-Za-z0-9+/]{43}=$/ },
]

export function newKeys(): Record<string, string> {
  return { APP_KEY: newKey(), APP_UUID: randomUUID(), APP_ENCRYPTION_KEY: newKey() }
}

export function missingKeys(file: EnvFile): string[] {
  return Object.keys(newKeys()).filter((name) => !file.get(name))
}

/** Sets what is missing, and returns the names. */
export function fillKeys(file: EnvFile): string[] {
  const missing = missingKeys(file)
  for (const [name, value] of Object.entries(newKeys())) if (missing.includes(name)) file.set(name, value)
  return missing
}

/** Replaces the keys that are set, and returns the names. `APP_UUID` stays: it names data on shared servers. */
export function rotateKeys(file: EnvFile): string[] {
  return KEYS.flatMap(({ name, previous, valid }) => {
    const old = file.get(name)
    if (!old) return []
    if (valid.test(old)) {
      if (old.includes(',') || old !== old.trim()) {
        throw new AtomicError(
          `${name} holds a comma or outer spaces, so ${previous} cannot keep it. To give it up, empty it in .env and run this again.`,
        )
      }
      file.set(previous, [old, file.get(previous) ?? []].flat().join(','))
    }
    file.set(name, newKey())
    return name
  })
}

function newKey(): string {
  return randomBytes(32).toString('base64')
}
