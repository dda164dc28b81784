import iconv from 'iconv-lite'

const CYRILLIC_WORD = /^(\p{Lu}+|\p{Lu}?\p{Ll}+)$/u
const COMMON_CYRILLIC = /[оеаинтсрвліякм]/gi
// Signs that text was wrongly decoded as Western: a capital inside a word, a symbol between letters, or an
// unassigned byte.
const ODD_LATIN = /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[‚ƒ†‡ˆ‰˜¡-¨¬¯±³¶¸¹¼-¿÷]\p{L}|\ufffd/u
// Windows-1250 and 1254 turn into Western letters too, but in places where no Western language has them.
const MISPLACED = new RegExp(
  [
    /è[aáeéiíjouúùyý]|[aáeéíýš]è(?!l)|è(k|n[aáiíoyý]|ti)|^è(?![rv]e)./, // č
    /ø[aáiíìù]|[aáeiíìouù]ø(?![eny]|$)|(^[pt]|st)øe|^øe[dkz]/, // ř
    /[ìù].|[^aeiouy]{2}ù|ò[aáeou]|[eíùû]ò$|[^aeouéü]ï|aï[ao]r/, // ě ů ň ď
    /õ(?!e)|û(?![clmnprt])|[^aeoy]zû/, // ő ű
    /ã[^eos]|[^çhm]ã$|.þ(?![jó])|^þ[aiu]r|º[a-z]{2}|ý($|þ|.+ý)|^ð/, // ă ţ ş ı đ
    /ñ(?![aáeéiíoóuú])|[iuy]æ($|n)|æ[aeu]|œ(?![diu])|ê[bdgk]|[iz]ê(?![mnt])/, // ń ć ś ę
    /^[£¯¼][a-z]{2}|[a-z]{3}[¹³¾¿]/, // Ł Ż Ľ ą ł ľ ż
  ]
    .map(({ source }) => source)
    .join('|'),
)
// Letters that Windows-1250 shares with 1252 are no evidence for either.
const NOT_IN_1250 = /[àãåæèêìïðñòõøùûþÿœ]/i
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
  // Distinct words, so that one foreign name on every row does not outvote the rest.
  const misplaced = new Set<string>()
  const telling = new Set<string>()
  for (const word of words) {
    const high = word.replace(SAME_IN_BOTH, '')
    if (!/[\x80-\xff]/.test(high)) continue
    const as = (encoding: string): string => iconv.decode(Buffer.from(word, 'latin1'), encoding)
    if (/[A-Za-z]/.test(high) && !/[\x80-\xff]{4}/.test(high)) {
      const latin = as('windows-1252')
      if (ODD_LATIN.test(latin)) odd++
      else western++
      if (ODD_LATIN.test(latin) || MISPLACED.test(latin.toLowerCase())) misplaced.add(word)
      else if (NOT_IN_1250.test(latin)) telling.add(word)
    } else if (high.length > 1) {
      const parts = as('windows-1251').match(/\p{Script=Cyrillic}+/gu) ?? []
      if (parts.length > 0 && parts.every((part) => CYRILLIC_WORD.test(part))) cyrillic.push(parts.join(''))
      else odd++
    } else if (high === '\x80' || high === '\xa3') western++
    else if (high === '\xb9') cyrillic.push('')
  }
  if (western > 9 * (cyrillic.length + odd) && telling.size >= 2 * misplaced.size) return 'windows-1252'
  return cyrillic.length > 3 * (western + odd) && readsAsCyrillic(cyrillic.join(''))
    ? 'windows-1251'
    : undefined
}

/** Greek, Hebrew and Arabic also come out as Cyrillic letters, but as the rare ones. */
function readsAsCyrillic(letters: string): boolean {
  return (letters.match(COMMON_CYRILLIC)?.length ?? 0) >= letters.length * (letters.length < 20 ? 0.3 : 0.55)
}
