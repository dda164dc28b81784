import { readFileSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const BRACKETED = /\[([^[\]]+?):(\d+)(?::\d+)?\]/
const V8_FRAME = /^\s*at (?:.*? \(|async )?(.+?):(\d+):\d+\)?$/
const LINES_AROUND = 3
const MAX_EXCERPTS = 8
const MAX_FILE_BYTES = 1024 * 1024
const MAX_LINE_LENGTH = 200

/**
 * The error text, then each line of the trace with the source around it and `>>>` at the line itself.
 * Reads `[file:line]` segments and V8 stack frames. Never throws.
 */
export function formatTrace(code: number, text: string, trace: string): string {
  try {
    const output = [text, '']
    let excerpts = 0
    for (const line of trace.split('\n').filter((frame) => frame.trim())) {
      const source = excerpts < MAX_EXCERPTS ? excerptFor(line) : []
      if (source.length > 0) excerpts++
      output.push(line.trim(), ...source)
    }
    return output.join('\n').trimEnd()
  } catch {
    return `Error ${code}: the trace could not be formatted.`
  }
}

function excerptFor(frame: string): string[] {
  const [, file, number] = BRACKETED.exec(frame) ?? V8_FRAME.exec(frame) ?? []
  if (!file || /[\\/]node_modules[\\/]/.test(file)) return []
  const target = Number(number)
  const lines = readSource(file)
  if (target < 1 || target > lines.length) return []

  const first = Math.max(1, target - LINES_AROUND)
  const excerpt = lines.slice(first - 1, target + LINES_AROUND).map((line, index) => {
    const marker = first + index === target ? '>>>' : '   '
    return `${marker} ${String(first + index).padStart(4)} | ${line.slice(0, MAX_LINE_LENGTH)}`
  })
  return [...excerpt, '']
}

function readSource(location: string): string[] {
  try {
    const file = location.startsWith('file:') ? fileURLToPath(location) : location
    const stats = statSync(file)
    return stats.isFile() && stats.size <= MAX_FILE_BYTES ? readFileSync(file, 'utf8').split(/\r?\n/) : []
  } catch {
    return []
  }
}
