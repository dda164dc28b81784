const ALPHABETS: [RegExp, number][] = [
  [/[a-z]/, 26],
  [/[A-Z]/, 26],
  [/\d/, 10],
  [/[ -/:-@[-`{-~]/, 33],
  [/[^ -~]/, 64],
]
const MAX_LENGTH = 1024

/**
 * An estimate in bits: length times the size of the alphabets used. A character counts for nothing when it
 * repeats or continues the one before (aaa, abc, 321), or repeats an earlier pair (abab).
 */
export function entropyOf(password: string): number {
  const text = password.slice(0, MAX_LENGTH)
  const alphabet = ALPHABETS.reduce(
    (size, [pattern, letters]) => size + (pattern.test(text) ? letters : 0),
    0,
  )
  const pairs = new Set<string>()
  let previous = -2
  let length = 0
  for (const character of text) {
    const point = character.codePointAt(0) as number
    const pair = `${previous} ${point}`
    if (Math.abs(point - previous) > 1 && !pairs.has(pair)) length++
    pairs.add(pair)
    previous = point
  }
  return length * Math.log2(alphabet || 1)
}
