import { isUtf8 } from 'node:buffer'
import { ConfigError } from './config-error.ts'

export interface DecodedEnv {
  text: string
  /** Some bytes were not valid in the encoding and became U+FFFD. */
  lossy: boolean
}

const MAX_BYTES = 1024 * 1024

export function decodeEnv(source: Buffer | string): DecodedEnv {
  if (source.length > MAX_BYTES) {
    throw new ConfigError('.env is larger than 1 MB. Move long values into files and name their paths.')
  }
  const { text, lossy } = typeof source === 'string' ? { text: source, lossy: false } : decodeBytes(source)
  if (text.includes('\0')) {
    throw new ConfigError('.env holds NUL bytes, so it is not in one text encoding. Save it as UTF-8.')
  }
  return { text: text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), lossy }
}

function decodeBytes(bytes: Buffer): DecodedEnv {
  const order = byteOrder(bytes)
  if (!order) return { text: bytes.toString('utf8'), lossy: !isUtf8(bytes) }
  if (bytes.length % 2) throw new ConfigError('.env mixes UTF-16 with another encoding. Save it as UTF-8.')
  const littleEndian = order === 'little' ? bytes : Buffer.from(bytes).swap16()
  return { text: littleEndian.toString('utf16le'), lossy: false }
}

/** With no byte-order mark, UTF-16 is recognized by the zero byte beside the first character, which is ASCII. */
function byteOrder([first, second]: Buffer): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'little'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'big'
  return undefined
}
