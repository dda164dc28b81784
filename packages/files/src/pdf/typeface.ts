import { AtomicError } from '@atomicjs/errors'
import { chunksOf, collect } from '../source.ts'

/** The font that pdfkit has opened. It has no public way to ask for a glyph. */
interface Opened {
  _font: { font: { hasGlyphForCodePoint(code: number): boolean } }
}

const INVISIBLE = /(?!\n)[\p{Cc}\u00ad\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff\p{Variation_Selector}]/gu

/** One font of a document: what it can print, and how wide. Widths are in ems. */
export class Typeface {
  readonly missing = new Set<string>()
  readonly #document: PDFKit.PDFDocument
  readonly #font: Opened['_font']['font']
  readonly #widths = new Map<string, number>()

  private constructor(
    document: PDFKit.PDFDocument,
    readonly name: string,
  ) {
    this.#document = document
    this.#font = (document.font(name) as unknown as Opened)._font.font
  }

  static async load(
    document: PDFKit.PDFDocument,
    name: string,
    file: string | Uint8Array,
  ): Promise<Typeface> {
    const bytes = Buffer.concat(await collect(chunksOf(file)))
    try {
      const typeface = new Typeface(document.registerFont(name, bytes), name)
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

  #has(character: string): boolean {
    return this.#font.hasGlyphForCodePoint(character.codePointAt(0) as number)
  }

  #measure(character: string): number {
    const width = this.#document.font(this.name, 1).widthOfString(character)
    if (this.#has(character)) this.#widths.set(character, width)
    return width
  }
}
