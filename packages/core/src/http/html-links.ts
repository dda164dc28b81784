// Whatever these open also ends at the end of the text, so that broken HTML cannot make them start over and over.
const ATTRIBUTES = String.raw`(?:"[^"]*"?|'[^']*'?|[^"'>]+)*(?:>|$)`
const MARKUP = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|(<(script|style|textarea|title)(?=[\s>])${ATTRIBUTES})([^]*?(?:</\2|$))|(<[a-z]${ATTRIBUTES})`,
  'gi',
)
const ATTRIBUTE = /([^\s"'=<>]+)(?:(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+)))?/g
const URL_ATTRIBUTE =
  /^(?:href|xlink:href|src|action|formaction|poster|data|cite|(?:data-)?hx-(?:get|post|put|patch|delete))$/i

/** Passes each URL in the attributes of HTML through a function. Text, comments and scripts are left as they are. */
export function rewriteLinks(html: string, rewrite: (url: string) => string): string {
  const inAttribute = (
    whole: string,
    name: string,
    equals = '',
    ...values: (string | undefined)[]
  ): string => {
    const value = values[0] ?? values[1] ?? values[2]
    if (value === undefined) return whole
    const start = name.length + equals.length + (values[2] === undefined ? 1 : 0)
    return whole.slice(0, start) + rewriteValue(name, value, rewrite) + whole.slice(start + value.length)
  }
  return html.replace(MARKUP, (whole, opening?: string, _name?: string, content = '', tag?: string) => {
    const start = opening ?? tag
    return start ? start.replace(ATTRIBUTE, inAttribute) + String(content) : whole
  })
}

function rewriteValue(name: string, value: string, rewrite: (url: string) => string): string {
  if (URL_ATTRIBUTE.test(name)) return rewrite(value)
  const after = (_: string, before: string, url: string): string => before + rewrite(url)
  if (/^(?:image)?srcset$/i.test(name)) return value.replace(/(^\s*|,\s+|(?<=\s\d+[wx]),)(\/\S*)/g, after)
  // As in <meta http-equiv="refresh" content="5; url=/next">.
  return /^content$/i.test(name) ? value.replace(/^(\d+\s*;\s*url=)(.*)/i, after) : value
}
