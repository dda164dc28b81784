import { open, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { readBackwards, type Line } from './read-backwards.ts'

export const LEVELS = ['debug', 'info', 'warn', 'error'] as const
type Level = (typeof LEVELS)[number]

export interface LogFile {
  channel: string
  day: string
  bytes: number
}

export interface LogEntry {
  offset: number
  time: string | null
  level: string | null
  message: string
  pid: number | null
  context: unknown
}

export interface LogFilter {
  /** This level and those above it. */
  level?: Level | undefined
  text?: string | undefined
  /** The `next` of the page before. */
  before?: number | undefined
}

const NAME = /^([a-z][\w-]{0,39})-(\d{4}-\d\d-\d\d)\.log$/i
const PAGE = 100
/** So that a search with no matches in a huge file still answers soon. */
const MAX_SCAN = 32 * 1024 * 1024

/** The daily files, the newest first. */
export async function listLogs(folder: string): Promise<LogFile[]> {
  const files: LogFile[] = []
  for (const name of (await readdir(folder).catch(ignoreMissing)) ?? []) {
    const [, channel, day] = NAME.exec(name) ?? []
    const stats = channel && day ? await stat(join(folder, name)).catch(ignoreMissing) : undefined
    if (channel && day && stats?.isFile()) files.push({ channel, day, bytes: stats.size })
  }
  return files.sort((a, b) => b.day.localeCompare(a.day) || a.channel.localeCompare(b.channel))
}

/** A page of entries, the newest first. `next` is a position, so lines written meanwhile shift nothing. */
export async function readLog(
  folder: string,
  { channel, day, bytes }: LogFile,
  { level, text, before = bytes }: LogFilter,
): Promise<{ entries: LogEntry[]; next: number | null }> {
  const start = Math.min(before, bytes)
  const levels = level && LEVELS.slice(LEVELS.indexOf(level)).map((each) => `{"level":"${each}"`)
  // As it is spelled inside a JSON string.
  const wanted = text && JSON.stringify(text.toLowerCase()).slice(1, -1)
  const entries: LogEntry[] = []
  const file = await open(join(folder, `${channel}-${day}.log`))
  try {
    for await (const { lines, position } of readBackwards(file, start)) {
      for (const line of lines) {
        if (levels && !levels.some((beginning) => line.text.startsWith(beginning))) continue
        if (wanted && !line.text.toLowerCase().includes(wanted)) continue
        if (entries.push(parse(line)) === PAGE) return { entries, next: line.offset || null }
      }
      if (start - position >= MAX_SCAN) return { entries, next: (lines.at(-1)?.offset ?? position) || null }
    }
    return { entries, next: null }
  } finally {
    await file.close()
  }
}

function parse({ offset, text }: Line): LogEntry {
  try {
    const {
      time,
      level,
      message,
      pid = null,
      context = null,
    } = JSON.parse(text) as Omit<LogEntry, 'pid'> & { pid?: number }
    if ([time, level, message].every((value) => typeof value === 'string'))
      return { offset, time, level, message, pid, context }
  } catch {
    // Cut off by a full disk, or written by something else.
  }
  return { offset, time: null, level: null, message: text.slice(0, 2000), pid: null, context: null }
}

export function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
  return undefined
}
