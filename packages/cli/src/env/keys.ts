import { randomBytes, randomUUID } from 'node:crypto'
import { AtomicError } from '@atomicjs/errors'
import type { EnvFile } from './env-file.ts'

/** Each key, the variable that keeps its earlier values, and the form without which the application refuses to boot. */
const KEYS = [
  { name: 'APP_KEY', previous: 'APP_PREVIOUS_KEYS', valid: /^.{32,}$/ },
  { name: 'APP_ENCRYPTION_KEY', previous: 'APP_PREVIOUS_ENCRYPTION_KEYS', valid: /^[A-Za-z0-9+/]{43}=$/ },
]

/** What examples and tutorials put where a key belongs. Each form is one that a random key cannot take. */
const PLACEHOLDER =
  /^(base64:)?((your|my|some|insert|enter|put|generate|change|replace|example|placeholder)[-_ ].*|change(me|this|it)|replaceme|placeholder|secret([-_ ]?key)?|somerandomstring|todo|<.*>|x+|\.{3})$/i

export function newKeys(): Record<string, string> {
  return { APP_KEY: newKey(), APP_UUID: randomUUID(), APP_ENCRYPTION_KEY: newKey() }
}

export function placeholderKeys(file: EnvFile): string[] {
  return Object.keys(newKeys()).filter((name) => PLACEHOLDER.test(file.get(name) ?? ''))
}

/** The keys that are unset, empty or a placeholder. */
export function missingKeys(file: EnvFile): string[] {
  return Object.keys(newKeys()).filter((name) => !file.get(name) || placeholderKeys(file).includes(name))
}

/** Sets what is missing, and returns the names. */
export function fillKeys(file: EnvFile): string[] {
  const missing = missingKeys(file)
  // A placeholder that is long enough to boot with may have signed something, so it is kept like any old key.
  const rotated = rotateKeys(file, missing)
  for (const [name, value] of Object.entries(newKeys()))
    if (missing.includes(name) && !rotated.includes(name)) file.set(name, value)
  return missing
}

/** Replaces the keys that are set, and returns the names. `APP_UUID` stays: it names data on shared servers. */
export function rotateKeys(file: EnvFile, names = KEYS.map(({ name }) => name)): string[] {
  return KEYS.flatMap(({ name, previous, valid }) => {
    const old = file.get(name)
    if (!old || !names.includes(name)) return []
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
