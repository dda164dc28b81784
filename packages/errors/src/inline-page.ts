import { escapeHtml } from './escape-html.ts'
import { phraseOf } from './failure.ts'

/** A page that needs no theme, for when none is there or it fails. Pass a trace in debug only. */
export function inlineErrorPage(code: number, trace?: string, message?: string): string {
  const title = `${code} ${phraseOf(code)}`
  const note = message && message !== phraseOf(code) ? `<p>${escapeHtml(message)}</p>\n` : ''
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<h1>${title}</h1>
${note}${trace ? `<pre>${escapeHtml(trace)}</pre>` : '<p><a href="/">Go to the home page</a></p>'}
</html>
`
}
