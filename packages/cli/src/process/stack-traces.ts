import { existsSync, readFileSync } from 'node:fs'
import { SourceMap, type SourceMapPayload } from 'node:module'
import { fileURLToPath } from 'node:url'

/**
 * Makes stack traces name the TypeScript source. Node's own support reads every module's map as it
 * loads; this reads a map when a trace first passes through its file.
 */
export function mapStackTraces(): void {
  if (process.sourceMapsEnabled) return
  const maps = new Map<string, SourceMap | undefined>()

  const describe = (site: NodeJS.CallSite): string => {
    const text = (site as { toString(): string }).toString()
    const [file, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()]
    if (!file?.startsWith('file:') || !line || !column) return text
    if (!maps.has(file)) maps.set(file, readMap(file))
    const entry = maps.get(file)?.findEntry(line - 1, column - 1)
    if (!entry || !('originalSource' in entry)) return text
    const source = fileURLToPath(new URL(entry.originalSource, file))
    const place = `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`
    return text.replace(`${file}:${line}:${column}`, () => place)
  }

  // Node's default puts the code of its own errors in the first line.
  const heading = Error.prepareStackTrace?.bind(Error) ?? ((error) => Error.prototype.toString.call(error))
  Error.prepareStackTrace = (error, sites) => [heading(error, []), ...sites.map(describe)].join('\n    at ')
}

/** Only where the source is there to be opened. */
function readMap(file: string): SourceMap | undefined {
  try {
    const payload = JSON.parse(readFileSync(new URL(`${file}.map`), 'utf8')) as SourceMapPayload
    const present = payload.sources.every((source) => existsSync(new URL(source, file)))
    return present ? new SourceMap(payload) : undefined
  } catch {
    return undefined
  }
}
