import { AtomicError } from '@atomicjs/errors'
import { create, type Font } from 'fontkit'
import { chunksOf, collect } from '../source.ts'

const INVISIBLE = /(?!\n)[\p{Cc}\u00ad\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff\p{Variation_Selector}]/gu

/** One font of a document: what it can print, and how wide. Widths are in ems. */
export class Typeface {
  readonly missing = new Set<string>()
  readonly #document: PDFKit.PDFDocument
  /** pdfkit cannot say whether a font has a glyph, so the library that it reads fonts with is asked. */
  readonly #font: Font
  readonly #widths = new Map<string, number>()

  private constructor(
    document: PDFKit.PDFDocument,
    readonly name: string,
    bytes: Buffer,
  ) {
    this.#document = document.registerFont(name, bytes)
    this.#font = create(bytes) as Font
  }

  static async load(
    document: PDFKit.PDFDocument,
    name: string,
    file: string | Uint8Array,
  ): Promise<Typeface> {
    const bytes = Buffer.concat(await collect(chunksOf(file)))
    try {
      const typeface = new Typeface(document, name, bytes)
      typeface.width('x')
      return typeface
    } catch (cause) {
      const subject = typeof file === 'string' ? file : 'The font'
      throw new AtomicError(`${subject} cannot be embedded. Give a single .ttf or .otf font.`, { cause })
    }
  }

  /** The text as it will be printed, with a visible stand-in for each character that the font lacks. */
  printable(text: string): string {
    const plain = text.replace(/\r\n?/g, '\n').replaceAll('\t', ' ').replace(INVISIBLE, '').normalize().trim()
    return plain.replace(/[^\n ]/gu, (character) => {
      if (this.#widths.has(character) || this.#has(character)) return character
      this.missing.add(character)
      return this.#has('\ufffd') ? '\ufffd' : '?'
    })
  }

  /** Adds up single characters, which is far quicker than shaping and differs only by kerning. */
  width(text: string): number {
    let total = 0
    for (const character of text) total += this.#widths.get(character) ?? this.#measure(character)
    return total
  }

  /** Breaks at spaces and after hyphens, and inside a word only if that is wider than the line. */
  wrap(text: string, limit: number): string[] {
    if (!text.includes('\n') && this.width(text) <= limit) return [text]
    return text.split('\n').flatMap((paragraph) => {
      const lines = ['']
      let used = 0
      for (const word of paragraph.split(/(?<= )(?! )|(?<=\p{L}-)/u)) {
        for (const piece of this.width(word.trimEnd()) > limit ? word : [word]) {
          if (used > 0 && piece !== ' ' && used + this.width(piece.trimEnd()) > limit) {
            lines.push('')
            used = 0
          }
          lines[lines.length - 1] += piece
          used += this.width(piece)
        }
      }
      return lines.map((line) => line.trimEnd())
    })
  }

  /** Draws one line in the current colour. */
  print(text: string, left: number, top: number, size: number): void {
    // Ligatures such as "fi" would make the text harder to search. Naming any feature turns off pdfkit's cache of
    // shaped words, so it is done only where one could form. The shaper writes to the object, so it is not shared.
    const features = /f[filt]/.test(text) ? ({ liga: false } as never) : undefined
    this.#document.font(this.name, size).text(text, left, top, { lineBreak: false, features })
  }

  #has(character: string): boolean {
    return this.#font.hasGlyphForCodePoint(character.codePointAt(0) as number)
  }

  #measure(character: string): number {
    const width = this.#document.font(this.name, 1).widthOfString(character)
    if (this.#has(character)) this.#widths.set(character, width)
    return width
  }
}
