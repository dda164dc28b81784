import { escapeHtml as e } from '@atomicjs/errors'
import type { ApiDocument } from './document.ts'
import type { Content, Operation } from './operation.ts'
import { fieldRows, rowOf, typeOf, type FieldRow } from './schema-text.ts'

/** The document as a page with no script. `base` is the path that serves its stylesheet and JSON. */
export function renderPage(document: ApiDocument, base: string): string {
  const groups = new Map<string, string[]>()
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      const [tag = ''] = operation.tags
      groups.set(tag, [...(groups.get(tag) ?? []), renderOperation(document, method, path, operation)])
    }
  }
  const sections = [...groups].map(([tag, items]) => `<section><h2>${e(tag)}</h2>${items.join('')}</section>`)
  const title = `${e(document.info.title)} API`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="${base}/page.css">
<main>
<h1>${title}</h1>
<p class="muted">Version ${e(document.info.version)} · <a href="${base}/openapi.json">OpenAPI 3.1 document</a> · Shown in debug mode only</p>
${sections.join('\n') || '<p>There are no API routes yet. Add one to <code>routes/api.ts</code>.</p>'}
</main>
</html>`
}

function renderOperation(document: ApiDocument, method: string, path: string, operation: Operation): string {
  const { summary = '', parameters, requestBody, responses, security } = operation
  const content = (types: Content = {}): string =>
    Object.entries(types)
      .map(([type, { schema }]) => {
        const rows = schema ? fieldRows(schema, document.components.schemas) : []
        return rows.length > 0
          ? renderTable(rows)
          : `<p><code>${e(schema ? typeOf(schema) : type)}</code></p>`
      })
      .join('')
  const inputs = (['path', 'query'] as const).map((place) => {
    const rows = parameters
      .filter((each) => each.in === place)
      .map((p) => rowOf(p.name, p.schema, p.required))
    return rows.length > 0 ? `<h3>In the ${place}</h3>${renderTable(rows)}` : ''
  })
  const answers = Object.entries(responses).map(([status, { description, content: types }]) => {
    const label = `<b>${e(status)}</b> ${e(description)}`
    const open = Number(status) < 400 ? ' open' : ''
    return types
      ? `<details${open}><summary>${label}</summary>${content(types)}</details>`
      : `<p>${label}</p>`
  })
  const canOpen = method === 'get' && !path.includes('{')

  return `<details class="operation">
<summary><b class="method ${method}">${method.toUpperCase()}</b> <code>${e(path)}</code> <span class="muted">${e(summary)}</span>${security.length > 0 ? ' <span class="badge">sign-in</span>' : ''}</summary>
<div>${inputs.join('')}${requestBody ? `<h3>Body</h3>${content(requestBody.content)}` : ''}
<h3>Responses</h3>${answers.join('')}${canOpen ? `<p><a href="${e(path)}">Send this request</a></p>` : ''}</div>
</details>`
}

function renderTable(rows: FieldRow[]): string {
  const lines = rows.map(
    ({ name, type, required, notes }) =>
      `<tr><th scope="row"><code>${e(name)}</code>${required ? '' : ' <span class="muted">optional</span>'}<td>${e(type)}<td class="muted">${e(notes)}`,
  )
  return `<table>${lines.join('')}</table>`
}
