import { phraseOf } from './failure.ts'

/** Makes text safe to place in HTML, between tags or in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character)
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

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
