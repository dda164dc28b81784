const MAX_LENGTH = 2048

/** The value, if it is a path on this site and so safe to redirect to. Browsers read `//x` and `/\x` as hosts. */
export function localPath(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_LENGTH) return undefined
  return /^\/(?!\/)[^\\\p{Cc}]*$/u.test(value) ? value : undefined
}
