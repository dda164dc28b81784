import { AtomicError } from '@atomicjs/errors'
import { chunksOf, collect } from '../source.ts'

/** The font that pdfkit has opened. It has no public way to ask for a glyph. */
interface Opened {
  id: string
  /** In thousandths of an em. */
  ascender: number
  font: { hasGlyphForCodePoint(code: number): boolean }
  /** Adds the text's glyphs to the embedded subset, and gives their numbers in hexadecimal. */
  encode(text: string): [glyphs: string[], positions: unknown]
  ref(): unknown
}

const INVISIBLE = /(?!\n)[\p{Cc}\u00ad\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff\p{Variation_Selector}]/gu
// In other text, such as a combining accent or Thai, a glyph depends on its neighbours.
const UNSHAPED = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Han}\p{Script=Common}]*$/u
const MARK = /\p{M}/u

/** One font of a document: what it can print, and how wide. Widths are in ems. */
export class Typeface {
  readonly missing = new Set<string>()
  readonly #document: PDFKit.PDFDocument
  readonly #opened: Opened
  readonly #widths = new Map<string, number>()
  readonly #glyphs = new Map<string, string>()

  private constructor(
    document: PDFKit.PDFDocument,
    readonly name: string,
  ) {
    this.#document = document
    this.#opened = (document.font(name) as unknown as { _font: Opened })._font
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

  /** Draws one line in the current colour. Shaping takes pdfkit most of its time, so only text that needs it gets it. */
  print(text: string, left: number, top: number, size: number): void {
    if (!UNSHAPED.test(text) || MARK.test(text)) {
      // Ligatures would make the text harder to search, and kerning would differ from what was measured.
      // The shaper writes to this object, so it cannot be shared.
      const features = { liga: false, kern: false } as never
      this.#document.font(this.name, size).text(text, left, top, { lineBreak: false, features })
      return
    }
    const { id, ascender } = this.#opened
    let glyphs = ''
    for (const character of text) glyphs += this.#glyphs.get(character) ?? this.#encode(character)
    const place = `${left.toFixed(2)} ${(top + (ascender * size) / 1000).toFixed(2)}`
    this.#document.page.fonts[id] ??= this.#opened.ref()
    this.#document.addContent(`BT /${id} ${size} Tf 1 0 0 -1 ${place} Tm <${glyphs}> Tj ET`)
  }

  #encode(character: string): string {
    const glyphs = this.#opened.encode(character)[0].join('')
    this.#glyphs.set(character, glyphs)
    return glyphs
  }

  #has(character: string): boolean {
    return this.#opened.font.hasGlyphForCodePoint(character.codePointAt(0) as number)
  }

  #measure(character: string): number {
    const width = this.#document.font(this.name, 1).widthOfString(character)
    if (this.#has(character)) this.#widths.set(character, width)
    return width
  }
}
