/** Counted in UTF-16 units, which is never less than Telegram's count. */
export const MAX_LENGTH = 4096

const TOKEN = /<\/?[a-z][^<>]*>|&(?:#\d+|#x[\da-f]+|\w+);|[^<&]+|[<&]/gi

/** Parts that fit a message. Blank ones are left out, since Telegram refuses them. */
export function splitText(text: string, limit = MAX_LENGTH): string[] {
  return cutsOf(text, limit)
    .map((end, index, cuts) => text.slice(cuts[index - 1] ?? 0, end))
    .filter((part) => part.trim())
}

/** The same for HTML: only what is shown counts, and tags open at a cut are closed and opened again. */
export function splitHtml(markup: string, limit = MAX_LENGTH): string[] {
  const tokens = (markup.match(TOKEN) ?? []).map((source) => ({ source, shown: shownAs(source) }))
  const text = tokens.map(({ shown }) => shown).join('')
  const cuts = cutsOf(text, limit)
  const parts: string[] = []
  const open: string[] = []
  let part = ''
  let at = 0

  const add = (source: string, length: number): void => {
    part += source
    at += length
    if (at !== cuts[parts.length] || at === text.length) return
    parts.push(part + open.map(closingTag).reverse().join(''))
    part = open.join('')
  }

  for (const { source, shown } of tokens) {
    if (shown === '') {
      part += source
      if (source.startsWith('</')) open.pop()
      else open.push(source)
    } else if (shown !== source) add(source, shown.length)
    else {
      for (let rest = source; rest;) {
        const piece = rest.slice(0, (cuts[parts.length] ?? Infinity) - at)
        add(piece, piece.length)
        rest = rest.slice(piece.length)
      }
    }
  }
  return [...parts, part].filter((_, index) => text.slice(cuts[index - 1] ?? 0, cuts[index]).trim())
}

function shownAs(token: string): string {
  if (token.length === 1 || !/^[<&]/.test(token)) return token
  if (token.startsWith('<')) return ''
  const code = token.startsWith('&#') ? Number(token.slice(2, -1).replace(/^x/i, '0x')) : Number.NaN
  return code <= 0x10ffff ? String.fromCodePoint(code) : '&'
}

function closingTag(tag: string): string {
  return `</${/^<([\w-]+)/.exec(tag)?.[1]}>`
}

/** Where each part ends: at a paragraph, a line or a word in its second half, or else between characters. */
function cutsOf(text: string, limit: number): number[] {
  const cuts: number[] = []
  let start = 0
  while (text.length - start > limit) {
    const window = text.slice(start, start + limit)
    const gaps = ['\n\n', '\n', ' '].map((gap) => window.lastIndexOf(gap) + gap.length)
    start += gaps.find((end) => end > limit / 2) ?? lastBoundary(text.slice(start, start + limit + 2), limit)
    cuts.push(start)
  }
  return [...cuts, text.length]
}

function lastBoundary(text: string, limit: number): number {
  const index = new Intl.Segmenter().segment(text).containing(limit)?.index
  // One character can outgrow a message, by piling up accents.
  return index || ((text.codePointAt(limit - 1) ?? 0) > 0xffff ? limit - 1 : limit)
}
