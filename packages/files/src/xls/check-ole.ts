import { damaged } from './refusals.ts'

const LISTED_IN_HEADER = 109

/** Refuses an OLE2 file that uses sectors past its end. The parser would return what is left as if it were all. */
export function checkOle(bytes: Buffer): void {
  if (bytes.length < 512) throw damaged()
  const size = 2 ** bytes.readUInt16LE(30)
  const tableCount = bytes.readUInt32LE(44)
  if ((size !== 512 && size !== 4096) || tableCount * size > bytes.length) throw damaged()
  const numbersAt = (start: number, count: number): number[] => {
    if (start <= 0 || start + count * 4 > bytes.length) throw damaged()
    return Array.from({ length: count }, (_, index) => bytes.readInt32LE(start + index * 4))
  }
  const sector = (id: number): number[] => numbersAt((id + 1) * size, size / 4)

  const tables = numbersAt(76, LISTED_IN_HEADER)
  for (let next = bytes.readInt32LE(68); tables.length < tableCount; next = tables.pop() as number) {
    tables.push(...sector(next))
  }
  const table = tables.slice(0, tableCount).flatMap(sector)
  const directory = bytes.readInt32LE(48)
  // Some writers fill the unused entries with end-of-chain marks, so only links to a next sector count.
  const last = table.reduce((highest, next) => Math.max(highest, next), directory)
  if ((last + 2) * size > bytes.length) throw damaged()
}
