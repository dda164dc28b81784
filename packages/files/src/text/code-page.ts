import iconv from 'iconv-lite'

const CYRILLIC_WORD = /^(\p{Lu}+|\p{Lu}?\p{Ll}+)$/u
const COMMON_CYRILLIC = /[оеаинтсрвліякм]/gi
// What other code pages turn into: a capital inside a word, a sign between letters, or an unassigned byte.
const ODD_LATIN = /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[‚ƒ†‡ˆ‰˜¡-¨¬¯±³¶¸¹¼-¿÷]\p{L}|\ufffd/u
const SAME_IN_BOTH =
  /[\x82\x84-\x87\x89\x8b\x91-\x97\x99\x9b\xa0\xa4\xa6\xa7\xa9\xab-\xae\xb0\xb1\xb5-\xb7\xbb]/g

/** Whether the bytes read the same in both code pages, as curly quotes and dashes do. */
export function isNeutral(bytes: Buffer): boolean {
  return !/[\x80-\xff]/.test(bytes.toString('latin1').replace(SAME_IN_BOTH, ''))
}

/**
 * Western words have an accent here and there, while Cyrillic ones have no ASCII letter at all.
 * Undefined when the words do not settle it, or fit neither.
 */
export function guessCodePage(bytes: Buffer): 'windows-1251' | 'windows-1252' | undefined {
  const words = (bytes.toString('latin1').match(/[A-Za-z\x80-\x9f\xa1-\xff]+/g) ?? []).filter((word) =>
    /[\x80-\xff]/.test(word),
  )
  const cyrillic: string[] = []
  let western = 0
  let odd = 0
  for (const word of words) {
    const high = word.replace(SAME_IN_BOTH, '')
    if (!/[\x80-\xff]/.test(high)) continue
    const as = (encoding: string): string => iconv.decode(Buffer.from(word, 'latin1'), encoding)
    if (/[A-Za-z]/.test(high) && !/[\x80-\xff]{4}/.test(high)) {
      if (ODD_LATIN.test(as('windows-1252'))) odd++
      else western++
    } else if (high.length > 1) {
      const parts = as('windows-1251').match(/\p{Script=Cyrillic}+/gu) ?? []
      if (parts.length > 0 && parts.every((part) => CYRILLIC_WORD.test(part))) cyrillic.push(parts.join(''))
      else odd++
    } else if (high === '\x80' || high === '\xa3') western++
    else if (high === '\xb9') cyrillic.push('')
  }
  if (western > 9 * (cyrillic.length + odd)) return 'windows-1252'
  return cyrillic.length > 3 * (western + odd) && readsAsCyrillic(cyrillic.join(''))
    ? 'windows-1251'
    : undefined
}

/** Greek, Hebrew and Arabic also come out as Cyrillic letters, but as the rare ones. */
function readsAsCyrillic(letters: string): boolean {
  return (letters.match(COMMON_CYRILLIC)?.length ?? 0) >= letters.length * (letters.length < 20 ? 0.3 : 0.55)
}
