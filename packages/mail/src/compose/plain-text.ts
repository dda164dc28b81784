import { compile } from 'html-to-text'

const LINE = { leadingLineBreaks: 1, trailingLineBreaks: 1 }
// The converter is recursive, so deeper HTML would overflow the stack.
const LIMITS = { maxDepth: 200, maxInputLength: Infinity }

/** The text part of an HTML mail. Lines are not wrapped, as a wrapped link stops working. */
export const toPlainText: (html: string) => string = compile({
  wordwrap: false,
  limits: LIMITS,
  formatters: {
    alt: (element, _walk, builder) => builder.addInline((element.attribs as { alt?: string }).alt ?? ''),
    cell: (element, walk, builder) => {
      walk(element.children, builder)
      builder.addInline(' ')
    },
  },
  selectors: [
    { selector: '[data-html-only]', format: 'skip' },
    { selector: 'title', format: 'skip' },
    { selector: 'img', format: 'alt' },
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true, linkBrackets: ['<', '>'] } },
    { selector: 'tr', format: 'block', options: LINE },
    { selector: 'td', format: 'cell' },
    { selector: 'th', format: 'cell' },
    ...[1, 2, 3, 4, 5, 6].map((level) => ({ selector: `h${level}`, options: { uppercase: false } })),
  ],
})

const listLinks = compile({
  wordwrap: false,
  limits: LIMITS,
  baseElements: { selectors: ['a[href]'], orderBy: 'occurrence', returnDomByDefault: false },
  formatters: {
    href: (element, _walk, builder) => builder.addInline(` ${(element.attribs as { href: string }).href} `),
  },
  selectors: [{ selector: 'a', format: 'href' }],
})

/** The distinct web addresses that a mail links to. */
export function linksOf(html: string | undefined, text: string): string[] {
  const found = html
    ? listLinks(html).match(/https?:\/\/\S+/g)
    : text.match(/https?:\/\/[^\s<>"]*[^\s<>".,;:!?)]/g)
  return [...new Set(found)]
}
