export interface TraceFrame {
  /** The line of the trace, such as `at show (routes/web.ts:12:5)` or `Caused by: …`. */
  text: string
  source: { number: number; code: string; marked: boolean }[]
}

const SOURCE_LINE = /^(>>>| {3}) +(\d+) \|(?: (.*))?$/

/** With source maps on, the frames that every request has are under `src/`. */
const FRAMEWORK = /packages[\\/](?:[\w-]+[\\/]dist|(?:core|theme)[\\/]src)[\\/]/

/** Splits `ERROR.formatted_trace` into frames with their source, and shortens paths under `root`. */
export function traceFrames(formatted: string, errorText: string, root: string): TraceFrame[] {
  const trace = formatted.startsWith(errorText) ? formatted.slice(errorText.length) : formatted
  const frames: TraceFrame[] = []
  for (const line of trace.split('\n').filter((text) => text.trim())) {
    const [, marker, number, code = ''] = SOURCE_LINE.exec(line) ?? []
    const last = frames.at(-1)
    if (number && last) last.source.push({ number: Number(number), code, marked: marker === '>>>' })
    else frames.push({ text: shortenPaths(line, root), source: [] })
  }
  // The framework's source would push the application's own off the screen.
  return frames.map((frame) => (FRAMEWORK.test(frame.text) ? { ...frame, source: [] } : frame))
}

export function shortenPaths(text: string, root: string): string {
  return text.replaceAll(`file://${root}/`, '').replaceAll(`${root}/`, '')
}
