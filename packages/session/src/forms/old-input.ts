const SECRET_ANYWHERE = /passw|passphrase|passcode|secret|token|csrf|apikey|privatekey|cardnumber|creditcard/
const SECRET_WORD =
  /(^| )(pass|pwd|pin|otp|totp|cvv|cvc|ssn)( |$)|^code$|(recovery|backup|verification|security|factor|auth|2fa) code/
const MAX_DEPTH = 8

/** A form's fields without secrets, leaving out the largest until the rest fits in `budget` bytes. */
export function oldInput(body: unknown, never: readonly string[], budget: number): Record<string, unknown> {
  if (!isFields(body)) return {}
  const fields = Object.entries(withoutSecrets(body, never, 0) as object)
    .map((entry) => ({ entry, size: Buffer.byteLength(JSON.stringify(entry)) }))
    .sort((a, b) => a.size - b.size)
  return Object.fromEntries(fields.filter(({ size }) => (budget -= size) >= 0).map(({ entry }) => entry))
}

function withoutSecrets(value: unknown, never: readonly string[], depth: number): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value
  if (depth > MAX_DEPTH) return null
  if (Array.isArray(value)) return value.map((item) => withoutSecrets(item, never, depth + 1))
  if (!isFields(value)) return null
  const kept = Object.entries(value).filter(([name]) => !never.includes(name) && !isSecret(name))
  return Object.fromEntries(kept.map(([name, inner]) => [name, withoutSecrets(inner, never, depth + 1)]))
}

/** By words, so that `postal_code` and `shipping` are kept while `code` and `pin` are not. */
function isSecret(name: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, ' ')
  return SECRET_WORD.test(words) || SECRET_ANYWHERE.test(words.replaceAll(' ', ''))
}

function isFields(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}
