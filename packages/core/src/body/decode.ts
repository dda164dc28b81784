import type { IncomingMessage } from 'node:http'
import { MIMEType, promisify, TextDecoder } from 'node:util'
import zlib from 'node:zlib'
import { HttpError } from '@atomicjs/errors'
import { decode } from '../http/request-path.ts'
import { parseForm } from './form-fields.ts'

type Decompress = (bytes: Buffer, options: object, done: (error: Error | null, bytes: Buffer) => void) => void

const DECOMPRESSORS = new Map<string, Decompress | undefined>([
  ['gzip', zlib.gunzip],
  ['deflate', zlib.inflate],
  ['br', zlib.brotliDecompress],
  // From Node 22.15 on.
  ['zstd', (zlib as { zstdDecompress?: Decompress }).zstdDecompress],
])

export function tooLarge(limit: number): HttpError {
  return new HttpError(413, 'The request body is larger than the limit of {max} bytes.', {
    params: { max: limit },
  })
}

/** Undoes the request's `Content-Encoding`. */
export async function decompress(
  { headers }: IncomingMessage,
  bytes: Buffer,
  limit: number,
): Promise<Buffer> {
  const encoding = headers['content-encoding']?.toLowerCase()
  if (!encoding || encoding === 'identity') return bytes
  const decompressor = DECOMPRESSORS.get(encoding)
  if (!decompressor) throw unsupported()
  try {
    return await promisify(decompressor)(bytes, { maxOutputLength: Math.min(limit, 2 ** 32) })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(limit)
    throw new HttpError(400, 'The request body could not be read.')
  }
}

export function decodeJson(req: IncomingMessage, bytes: Buffer): object {
  const text = textOf(bytes, charsetOf(req))
  try {
    const value: unknown = text === '' ? {} : JSON.parse(text)
    if (typeof value === 'object' && value !== null) return value
  } catch {
    // The parser's own message quotes the body, which may hold a password.
  }
  throw new HttpError(400, 'The request body is not a valid JSON object or array.')
}

export function decodeForm(req: IncomingMessage, bytes: Buffer): object {
  const charset = charsetOf(req)
  if (charset.startsWith('utf-16')) throw unsupported()
  const text = textOf(bytes, charset)
  if (charset === 'utf-8' ? decode(text) === undefined : /%(?![0-9a-f]{2})/i.test(text)) {
    throw new HttpError(400, 'The form holds a broken percent-escape. Write a % sign as %25.')
  }
  return parseForm(text, charset === 'utf-8' ? 'utf-8' : 'iso-8859-1')
}

/** The standard name of the request's charset, however the client spelled it: `utf8`, `"UTF-8"`, `latin1`. */
function charsetOf({ headers: { 'content-type': type = '' } }: IncomingMessage): string {
  if (!type.includes(';')) return 'utf-8'
  let charset: string
  try {
    const label = new MIMEType(type).params.get('charset') || 'utf-8'
    // The Encoding standard reads ASCII as Windows-1252, but clients that claim it escape their text as UTF-8.
    charset = /ascii$/i.test(label) ? 'utf-8' : new TextDecoder(label).encoding
  } catch {
    throw unsupported()
  }
  if (charset.startsWith('utf-') || charset === 'windows-1252') return charset
  throw unsupported()
}

function textOf(bytes: Buffer, charset: string): string {
  if (charset === 'utf-8') return bytes.toString().replace(/^\uFEFF/, '')
  if (charset === 'windows-1252') return bytes.toString('latin1')
  // Plain `utf-16` does not say its byte order. JSON begins with a mark or an ASCII character, and either shows it.
  return new TextDecoder(bytes[0] === 0 || bytes[0] === 0xfe ? 'utf-16be' : 'utf-16le').decode(bytes)
}

function unsupported(): HttpError {
  return new HttpError(415, 'The charset or encoding of the request body is not supported. Send UTF-8.')
}
