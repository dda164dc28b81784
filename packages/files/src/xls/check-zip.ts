import { crc32, createInflateRaw } from 'node:zlib'
import { FileError } from '../file-error.ts'
import { formatSize } from '../size.ts'
import { damaged, notWorkbook } from './refusals.ts'

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1')
const MAX_PARTS = 10_000
/**
 * In a ZIP64 archive this marks an offset that is stored in an extra field. Such a file is valid, but the
 * parser cannot read it.
 */
const ZIP64_OFFSET = 0xff_ff_ff_ff

/** Unpacks an `.xlsx` without keeping it, because the sizes that an archive declares can lie. */
export async function checkZip(bytes: Buffer, maxUnpacked: number): Promise<void> {
  try {
    const parts = partsOf(bytes)
    if (!parts.some(({ name }) => /(^|[/\\])workbook\d*\.(xml|bin)$/i.test(name))) throw notWorkbook()
    let total = 0
    for (const { data, packed, checksum } of parts) {
      let sum = 0
      for await (const chunk of packed ? createInflateRaw({ chunkSize: 1 << 18 }).end(data) : [data]) {
        sum = crc32(chunk as Buffer, sum)
        if ((total += (chunk as Buffer).length) <= maxUnpacked) continue
        throw new FileError(
          'too_large',
          'The workbook unpacks to more than {max}. Split it, or save it as CSV.',
          {
            max: formatSize(maxUnpacked),
          },
        )
      }
      if (sum !== checksum) throw damaged()
    }
  } catch (error) {
    throw error instanceof FileError ? error : damaged()
  }
}

/** Throws a RangeError where the directory points outside the file. */
function partsOf(bytes: Buffer): { name: string; data: Buffer; packed: boolean; checksum: number }[] {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY)
  if (end === -1 || bytes.readUInt16LE(end + 10) > MAX_PARTS) throw damaged()
  let at = bytes.readUInt32LE(end + 16)
  if (at === ZIP64_OFFSET) throw notWorkbook()
  return Array.from({ length: bytes.readUInt16LE(end + 10) }, () => {
    const entry = bytes.subarray(at)
    const nameLength = entry.readUInt16LE(28)
    at += 46 + nameLength + entry.readUInt16LE(30) + entry.readUInt16LE(32)
    if (entry.readUInt32LE(42) === ZIP64_OFFSET) throw notWorkbook()
    const local = bytes.subarray(entry.readUInt32LE(42))
    const start = 30 + local.readUInt16LE(26) + local.readUInt16LE(28)
    return {
      name: entry.toString('latin1', 46, 46 + nameLength),
      data: local.subarray(start, start + entry.readUInt32LE(20)),
      packed: entry.readUInt16LE(10) !== 0,
      checksum: entry.readUInt32LE(16),
    }
  })
}
