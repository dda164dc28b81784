import { createWriteStream } from 'node:fs'
import { rm } from 'node:fs/promises'
import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import { HttpError, type FieldIssue } from '@atomicjs/errors'
import busboy from 'busboy'
import { formatSize, MIB } from '../size.ts'
import { fieldOf, type Rule } from './rules.ts'

export interface Part {
  field: string
  name: string
  path: string
  size: number
}

const MAX_FIELDS = 1000
const MAX_TEXT = MIB
/** After a refusal, how long the rest may take to arrive, so that what was typed can be given back. */
const GRACE = 1000
/** A browser shows no answer until it has sent everything, so this much more is read and dropped. */
const MAX_DISCARDED = 64 * MIB

/** One multipart body on its way to disk. */
export class Form {
  readonly fields: [name: string, value: string][] = []
  readonly parts: Part[] = []
  readonly issues: FieldIssue[] = []
  /** False if reading stopped early, after a refusal. */
  complete = false
  readonly #rules: ReadonlyMap<string, Rule>
  readonly #nextPath: () => string
  readonly #writes: Promise<unknown>[] = []
  readonly #stops: (() => void)[] = []
  #end: (error?: Error) => void = () => {}
  #grace: NodeJS.Timeout | undefined
  #text = 0

  constructor(rules: ReadonlyMap<string, Rule>, nextPath: () => string) {
    this.#rules = rules
    this.#nextPath = nextPath
  }

  async read(req: IncomingMessage): Promise<void> {
    const parser = parserFor(req)
    const files = [...this.#rules.values()].reduce(
      (sum, { maxSize, maxCount }) => sum + maxSize * maxCount,
      0,
    )
    let [received, allowed, ended] = [0, files + 2 * MAX_TEXT, false]
    try {
      await new Promise<void>((resolve, reject) => {
        this.#end = (error) => (error ? reject(error) : resolve())
        parser.on('field', (name, value, { valueTruncated }) => this.#field(name, value, valueTruncated))
        parser.on('file', (name, stream, { filename }) =>
          ended ? drop(stream) : this.#file(name, stream, filename),
        )
        parser.on('partsLimit', () => reject(tooManyFields()))
        parser.on('error', () => reject(malformed()))
        parser.on('finish', () => resolve(void (this.complete = true)))
        const gone = (): void => reject(new HttpError(400, 'The upload was interrupted.'))
        if (req.destroyed) gone()
        req.on('close', () => req.readableEnded || gone())
        req.on('data', (chunk: Buffer) => {
          if ((received += chunk.length) <= allowed) return
          if (ended) req.destroy()
          else if (this.issues.length === 0) reject(tooLarge(files))
          else if (received > allowed + MAX_DISCARDED) resolve()
        })
        req.pipe(parser)
      })
      if (this.complete) await Promise.all(this.#writes)
    } finally {
      ended = true
      allowed = received + MAX_DISCARDED
      clearTimeout(this.#grace)
      req.unpipe(parser).resume()
    }
  }

  /** Deletes whatever has not been moved away. */
  async discard(): Promise<void> {
    for (const stop of this.#stops) stop()
    await Promise.allSettled(this.#writes)
    await Promise.all(this.parts.map(({ path }) => rm(path, { force: true })))
  }

  #field(name: string | undefined, value: string, truncated: boolean): void {
    this.#text += (name?.length ?? 0) + Buffer.byteLength(value)
    if (truncated || this.#text > MAX_TEXT) this.#end(tooLarge(MAX_TEXT))
    else if (this.fields.length === MAX_FIELDS) this.#end(tooManyFields())
    // Some clients send an empty file input as an empty field.
    else if (name !== undefined && (value || !this.#rules.has(fieldOf(name)))) this.fields.push([name, value])
  }

  #file(input: string | undefined, stream: Readable, filename: string | undefined): void {
    // An input that was left empty is sent as a file with no name.
    if (!filename || !input) return drop(stream)
    const field = fieldOf(input).slice(0, 100)
    const rule = this.#rules.get(field)
    if (!rule) return this.#refuse(stream, { field, message: 'This form takes no file here.' })
    if (this.parts.filter((part) => part.field === field).length === rule.maxCount) {
      return this.#refuse(stream, { field, message: 'Choose at most {max}.', params: { max: rule.maxCount } })
    }

    const part = {
      field,
      name: filename
        // Browsers escape quotes, and not the percent sign itself.
        .replaceAll('%22', '"')
        .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')
        .normalize()
        .slice(-255),
      path: this.#nextPath(),
      size: 0,
    }
    const output = createWriteStream(part.path, { flags: 'wx' })
    const written = new Promise<void>((resolve, reject) => {
      output.on('close', () => (output.errored ? reject(output.errored) : resolve())).on('error', this.#end)
    })
    written.catch(() => {})
    const stop = (): void => {
      stream.unpipe(output).off('data', count).resume()
      // The stream is ended, because destroying it would fail the write that is under way.
      if (!output.writableEnded) output.end()
    }
    const count = (chunk: Buffer): void => {
      if ((part.size += chunk.length) <= rule.maxSize) return
      stop()
      this.#refuse(stream, {
        field,
        message: 'Choose a file of at most {max}.',
        params: { max: formatSize(rule.maxSize) },
      })
    }
    this.parts.push(part)
    this.#writes.push(written)
    this.#stops.push(stop)
    stream.on('error', () => {}).pipe(output)
    stream.on('data', count)
  }

  #refuse(stream: Readable, issue: FieldIssue): void {
    drop(stream)
    if (!this.issues.some(({ field }) => field === issue.field)) this.issues.push(issue)
    this.#grace ??= setTimeout(() => this.#end(), GRACE)
  }
}

function parserFor({ headers }: IncomingMessage): busboy.Busboy {
  try {
    return busboy({
      headers,
      defParamCharset: 'utf8',
      limits: { fieldSize: MAX_TEXT, parts: 3 * MAX_FIELDS },
    })
  } catch {
    throw malformed()
  }
}

/** Discards a part. Its errors are ignored, since the multipart parser reports them too. */
function drop(stream: Readable): void {
  stream.on('error', () => {}).resume()
}

function malformed(): HttpError {
  return new HttpError(
    400,
    'The multipart body is malformed. Let the client set Content-Type, with its boundary.',
  )
}

function tooLarge(max: number): HttpError {
  return new HttpError(413, 'The request body is larger than the limit of {max} bytes.', { params: { max } })
}

function tooManyFields(): HttpError {
  return new HttpError(413, 'The form has more than {max} fields.', { params: { max: MAX_FIELDS } })
}
