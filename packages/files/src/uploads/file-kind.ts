import { open } from 'node:fs/promises'
import { extname } from 'node:path'

export interface FileKind {
  /** Such as `png`. */
  extension: string
  type: string
}

const UNKNOWN = { extension: 'bin', type: 'application/octet-stream' }
// The content tells only that a file is text or an old Office file. Which kind it is comes from the name's
// extension.
const TEXT: Record<string, string> = {
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  json: 'application/json',
  md: 'text/markdown',
}
const OLE: Record<string, string> = {
  xls: 'application/vnd.ms-excel',
  doc: 'application/msword',
  ppt: 'application/vnd.ms-powerpoint',
}
// oxlint-disable-next-line no-control-regex
const BINARY = /[\0-\x08\x0e-\x19\x1c-\x1f]/

/** What a file is, by its first bytes. The type that the client declared is never consulted. */
export async function kindOf(path: string, name: string): Promise<FileKind> {
  const [{ fileTypeFromFile }, { markedEncoding }, { default: iconv }] = await Promise.all([
    import('file-type'),
    import('../text/decoder.ts'),
    import('iconv-lite'),
  ])
  const named = (family: Record<string, string>): FileKind | undefined => {
    const extension = extname(name).slice(1).toLowerCase()
    return Object.hasOwn(family, extension) ? { extension, type: family[extension] as string } : undefined
  }
  const head = await headOf(path)
  const text = iconv.decode(head, markedEncoding(head) ?? 'latin1').trimStart()
  // Text comes first, since a CSV that starts with "BMI" or "GIF" has the signature of an image.
  if (!BINARY.test(text) && !/^(%PDF-|\{\\rtf)/.test(text)) {
    if (!/^<[a-z!?]/i.test(text)) return named(TEXT) ?? { extension: 'txt', type: 'text/plain' }
    if (/<svg[\s>]/i.test(text) && !/<html/i.test(text)) return { extension: 'svg', type: 'image/svg+xml' }
    return text.startsWith('<?xml')
      ? { extension: 'xml', type: 'application/xml' }
      : { extension: 'html', type: 'text/html' }
  }
  const found = await fileTypeFromFile(path).catch(() => undefined)
  if (found?.ext === 'cfb') return named(OLE) ?? UNKNOWN
  // People know an animated PNG as a PNG, and so do browsers.
  if (found?.ext === 'apng') return { extension: 'png', type: 'image/png' }
  return found && /^[a-z\d]{1,10}$/.test(found.ext) ? { extension: found.ext, type: found.mime } : UNKNOWN
}

async function headOf(path: string): Promise<Buffer> {
  const file = await open(path)
  const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(4096) }).finally(() => file.close())
  return buffer.subarray(0, bytesRead)
}
