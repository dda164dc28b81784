import { isUtf8 } from 'node:buffer'
import { FeedError } from './feed.ts'

/** Byte-order marks, then how a first `<` or space looks without one. */
const SIGNATURES: [RegExp, string][] = [
  [/^(fffe0000|(?!00)..000000)/, 'utf-32le'],
  [/^(0000feff|000000(?!00))/, 'utf-32be'],
  [/^(fffe|(?!00)..00)/, 'utf-16le'],
  [/^(feff|00(?!00))/, 'utf-16be'],
]
const DECLARATION = /<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'\s]+)/i
const WESTERN = 'windows-1252'

export interface EncodingHints {
  /** The `Content-Type` header that came with the bytes. */
  contentType?: string | null
  /** Overrules whatever the feed and its server say. */
  encoding?: string
}

/** What the bytes show wins over what the feed declares, which wins over what its server says. */
export function decodeFeed(bytes: Buffer, { contentType, encoding }: EncodingHints): string {
  if (encoding) return decode(bytes, canonical(encoding))
  const start = bytes.toString('hex', 0, 4)
  const wide = SIGNATURES.find(([signature]) => signature.test(start))?.[1]
  if (wide) return decode(bytes, wide)

  const declared = DECLARATION.exec(bytes.toString('latin1', 0, 1024))?.[1]
  const labels = [declared, /charset\s*=\s*"?([\w.:-]+)/i.exec(contentType ?? '')?.[1]]
  // Text in another encoding is almost never valid UTF-8, except in 7-bit encodings such as ISO-2022-JP.
  const sevenBit = labels.some((label) => /2022-jp/i.test(label ?? '')) && bytes.includes(0x1b)
  if (start.startsWith('efbbbf') || (isUtf8(bytes) && !sevenBit)) return decode(bytes, 'utf-8')

  const legacy = labels.find((label) => label && !/^(utf|(us-)?ascii$)/i.test(label))
  return decode(bytes, legacy ? canonical(legacy) : evidentEncoding(bytes))
}

/** For bytes that are not UTF-8 and claim nothing else. */
function evidentEncoding(bytes: Buffer): string {
  const asUtf8 = bytes.toString()
  const broken = count(asUtf8, /\ufffd/g)
  if (count(asUtf8, /[^\0-\x7f\ufffd]/gu) >= broken * 2) return 'utf-8'

  // Western languages scatter their accents among ASCII letters. Other scripts have whole words of high bytes.
  const raw = bytes.toString('latin1')
  const inRuns = (raw.match(/[\x80-\xff]{3,}/g) ?? []).join('').length
  if (inRuns * 2 <= count(raw, /[\x80-\xff]/g)) return WESTERN
  throw new FeedError(
    'The feed is not UTF-8, and does not say what it is. Pass its encoding, such as windows-1251.',
  )
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, '').length
}

function canonical(label: string): string {
  if (/^utf-32[lb]e$/i.test(label)) return label.toLowerCase()
  const spelling = label.replace(/^(cp|win)-?(125\d|874)$/i, 'windows-$2').replace(/^latin-/i, 'latin')
  try {
    return new TextDecoder(spelling).encoding
  } catch {
    const name = JSON.stringify(label.slice(0, 40))
    throw new FeedError(`The feed's encoding, ${name}, is unknown. Pass its real one, such as windows-1251.`)
  }
}

function decode(bytes: Buffer, encoding: string): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le')
  const decoder = new TextDecoder(encoding)
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = ''
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)
    text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd)
  }
  return text.replace(/^\ufeff/, '')
}
