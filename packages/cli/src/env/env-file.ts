import { isUtf8 } from 'node:buffer'
import { isDeepStrictEqual } from 'node:util'
import { parseEnv } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'

/** The contents of a `.env` file, edited so that every other byte stays as it was. */
export class EnvFile {
  readonly #encoding: 'utf8' | 'latin1' | 'utf16le'
  readonly #bigEndian: boolean
  #text: string

  constructor(bytes: Buffer) {
    const [first, second] = bytes
    this.#bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0)
    const wide = this.#bigEndian || (first === 0xff && second === 0xfe) || (first !== 0 && second === 0)
    if (wide && bytes.length % 2)
      throw new AtomicError('.env mixes UTF-16 with another encoding. Save it as UTF-8.')
    // Latin-1 maps every byte to a character and back, whatever the code page really is.
    this.#encoding = wide ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1'
    this.#text = (this.#bigEndian ? Buffer.from(bytes).swap16() : bytes).toString(this.#encoding)
  }

  get(name: string): string | undefined {
    return parseEnv(this.#text)[name] || undefined
  }

  set(name: string, value: string): void {
    const wanted = { ...parseEnv(this.#text), [name]: value }
    // Each candidate is parsed again, because `NAME=` may also appear inside another variable's quoted value.
    for (const text of this.#attempts(name, value)) {
      if (!isDeepStrictEqual(parseEnv(text), wanted)) continue
      this.#text = text
      return
    }
    throw new AtomicError(`${name} cannot be written to .env without changing other values. Set it by hand.`)
  }

  toBytes(): Buffer {
    const bytes = Buffer.from(this.#text, this.#encoding)
    return this.#bigEndian ? bytes.swap16() : bytes
  }

  *#attempts(name: string, value: string): Generator<string> {
    const text = this.#text
    const assignment = new RegExp(
      `^((?:\uFEFF|\xEF\xBB\xBF)?[ \\t]*(?:export[ \\t]+)?${name}[ \\t]*[=:](?:[ \\t]*(?=[^\\s#]))?)("[^"\\n]*"|'[^'\\n]*'|.*?)(?=[ \\t]+#|[ \\t]*$)`,
      'gm',
    )
    const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
    for (const written of ['', "'", '"', '`'].map((quote) => quote + value + quote)) {
      for (const { 0: whole, 1: start, index } of [...text.matchAll(assignment)].reverse()) {
        yield text.slice(0, index) + start + written + text.slice(index + whole.length)
      }
      yield `${text}${/(^\uFEFF?|[\r\n])$/.test(text) ? '' : newline}${name}=${written}${newline}`
    }
  }
}
