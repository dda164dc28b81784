import { AtomicError } from '@atomicjs/errors'

/** What one file input accepts. */
export interface UploadRule {
  /** Usual extensions, such as `pdf` and `csv`, checked against the content. `image` is PNG, JPEG, GIF, WebP and AVIF. */
  types: readonly string[] | 'any'
  /** For each file, in bytes. `UPLOAD_MAX_SIZE` by default. */
  maxSize?: number
  /** 1 by default. */
  maxCount?: number
  required?: boolean
}

export type Rule = Required<UploadRule>

const ALIASES = new Map([
  ['image', ['png', 'jpg', 'gif', 'webp', 'avif']],
  ['jpeg', ['jpg']],
  ['tiff', ['tif']],
  ['htm', ['html']],
])
const MAX_COUNT = 1000

/** Checks the rules of a route and fills in their defaults. */
export function toRules(given: Readonly<Record<string, UploadRule>>, defaultSize: number): Map<string, Rule> {
  const rules = Object.entries(given).map(([field, rule]): [string, Rule] => {
    const { types, maxSize = defaultSize, maxCount = 1, required = false } = rule
    const refuse = (fix: string): never => {
      throw new AtomicError(`The upload "${field}" needs ${fix}.`)
    }
    if (
      types !== 'any' &&
      !(Array.isArray(types) && types.length > 0 && types.every((type) => /^[a-z\d]+$/.test(type)))
    ) {
      refuse(`"types": extensions such as ['image', 'pdf'], or 'any'`)
    }
    if (!Number.isSafeInteger(maxSize) || maxSize < 1) refuse('a "maxSize" in bytes, such as 2 * 1024 * 1024')
    if (!Number.isInteger(maxCount) || maxCount < 1 || maxCount > MAX_COUNT)
      refuse(`a "maxCount" from 1 to ${MAX_COUNT}`)
    const allowed = types === 'any' ? types : types.flatMap((type: string) => ALIASES.get(type) ?? type)
    return [fieldOf(field), { types: allowed, maxSize, maxCount, required }]
  })
  return new Map(rules)
}

/** Forms often name a multiple input `photos[]`. */
export function fieldOf(name: string): string {
  return name.replace(/\[\d*\]$/, '')
}
