import type { FileHandle } from 'node:fs/promises'

const CHUNK = 256 * 1024
const MAX_LINE = 256 * 1024
const NEWLINE = 10

export interface Line {
  /** Where it starts in the file, in bytes. */
  offset: number
  text: string
}

/** The lines before a position, last first, a chunk at a time. Of a line over 256 KB only the start is given. */
export async function* readBackwards(
  file: FileHandle,
  before: number,
): AsyncGenerator<{ lines: Line[]; position: number }> {
  let rest = Buffer.alloc(0)
  for (let position = before; position > 0;) {
    const chunk = Buffer.alloc(Math.min(CHUNK, position))
    position -= chunk.length
    await file.read(chunk, 0, chunk.length, position)
    const bytes = Buffer.concat([chunk, rest])
    const lines: Line[] = []
    let end = bytes.length
    while (end > 0) {
      const start = bytes.lastIndexOf(NEWLINE, end - 1) + 1
      if (start === 0 && position > 0) break
      if (start < end)
        lines.push({
          offset: position + start,
          text: bytes.toString('utf8', start, Math.min(end, start + MAX_LINE)),
        })
      end = start - 1
    }
    rest = bytes.subarray(0, Math.min(Math.max(end, 0), MAX_LINE))
    yield { lines, position }
  }
}
