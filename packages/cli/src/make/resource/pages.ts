import type { Field } from '../fields.ts'
import type { Resource } from './resource.ts'

const MAX_COLUMNS = 3

export function pageFiles(resource: Resource): Record<string, string> {
  const folder = `themes/default/${resource.views}`
  return {
    [`${folder}/index.atom.eta`]: indexPage(resource),
    [`${folder}/show.atom.eta`]: showPage(resource),
    [`${folder}/form.atom.eta`]: formPage(resource),
  }
}

/** The field that names a record in lists and headings, and the code that gives that name. */
function titleOf({ name, fields, one }: Resource): { field: Field | undefined; code: string } {
  const field = fields.find(({ type, optional }) => type === 'string' && !optional)
  return { field, code: field ? `${one}.${field.name}` : `t('${name.label} {id}', { id: ${one}.id })` }
}

function shown(one: string, { name, type, optional }: Field): string {
  const value = `${one}.${name}`
  const present = optional ? `${value} && ` : ''
  if (type === 'boolean') return `${value} ? t('Yes') : t('No')`
  if (type === 'date') return `${present}i18n.date(${value})`
  return type === 'datetime'
    ? `${present}i18n.date(${value}, { dateStyle: 'medium', timeStyle: 'long' })`
    : value
}

function indexPage(resource: Resource): string {
  const { name, fields, one, slug } = resource
  const title = titleOf(resource)
  const columns = fields
    .filter((field) => field !== title.field && field.type !== 'text')
    .slice(0, MAX_COLUMNS)
  const turn = (to: string, rel: string, label: string): string =>
    `<a class="button secondary small" rel="${rel}" href="<%= route('${slug}.index', { page: ${to} }) %>"><%= t('${label}') %></a>`

  return `<% layout('layout/base') %>
<% head.title(t('${name.plural.label}')) %>
<div class="stack loose">
  <header class="row apart">
    <h1><%= t('${name.plural.label}') %></h1>
    <a class="button" href="<%= route('${slug}.new') %>"><%= t('New ${name.words}') %></a>
  </header>
  <% if (page.data.length === 0) { %>
    <p class="card centered muted"><%= t('There are no ${name.plural.words} here yet.') %></p>
  <% } else { %>
    <div class="card table-scroll">
      <table>
        <thead>
          <tr>
${[title.field ?? name, ...columns].map(({ label }) => `            <th scope="col"><%= t('${label}') %></th>`).join('\n')}
          </tr>
        </thead>
        <tbody>
          <% for (const ${one} of page.data) { %>
            <tr>
              <td><a href="<%= route('${slug}.show', { id: ${one}.id }) %>"><%= ${title.code} %></a></td>
${columns.map((field) => `              <td><%= ${shown(one, field)} %></td>\n`).join('')}            </tr>
          <% } %>
        </tbody>
      </table>
    </div>
  <% } %>
  <% if (page.lastPage > 1) { %>
    <nav class="row" aria-label="<%= t('Pages') %>">
      <% if (page.page > 1) { %>${turn('page.page - 1', 'prev', 'Newer')}<% } %>
      <span class="muted small"><%= t('Page {page} of {last}', { page: page.page, last: page.lastPage }) %></span>
      <% if (page.page < page.lastPage) { %>${turn('page.page + 1', 'next', 'Older')}<% } %>
    </nav>
  <% } %>
</div>
`
}

function showPage(resource: Resource): string {
  const { name, fields, one, slug } = resource
  const title = titleOf(resource)
  const details = fields
    .filter((field) => field !== title.field)
    .map((field) => {
      const value =
        field.type === 'text'
          ? `<% for (const line of (${one}.${field.name} ?? '').split('\\n')) { %><p><%= line %></p><% } %>`
          : `<p><%= ${shown(one, field)} %></p>`
      return `    <section class="stack tight">
      <h2 class="muted small"><%= t('${field.label}') %></h2>
      ${value}
    </section>
`
    })

  return `<% layout('layout/base') %>
<% head.title(${title.code}) %>
<div class="stack loose">
  <header class="stack tight">
    <p><a href="<%= route('${slug}.index') %>"><%= t('${name.plural.label}') %></a></p>
    <h1><%= ${title.code} %></h1>
  </header>
  <div class="card stack">
${details.join('')}    <p class="muted small"><%= t('Last changed on {date}.', { date: i18n.date(${one}.updated_at) }) %></p>
  </div>
  <p><a class="button" href="<%= route('${slug}.edit', { id: ${one}.id }) %>"><%= t('Edit') %></a></p>
  <details>
    <summary><%= t('Delete this ${name.words}') %></summary>
    <form class="card row apart" method="post" action="<%= route('${slug}.delete', { id: ${one}.id }) %>">
      <%~ csrfField() %>
      <p><%= t('This cannot be undone.') %></p>
      <button class="button danger"><%= t('Delete') %></button>
    </form>
  </details>
</div>
`
}

function formPage({ name, fields, one, slug }: Resource): string {
  return `<%
layout('layout/base')
const heading = ${one} ? t('Edit ${name.words}') : t('New ${name.words}')
const target = ${one} ? route('${slug}.update', { id: ${one}.id }) : route('${slug}.create')
head.title(heading)
%>
<div class="stack loose">
  <h1><%= heading %></h1>
  <form class="card stack" method="post" action="<%= target %>">
    <%~ csrfField() %>
${fields.map((field) => control(one, field)).join('\n')}
    <div class="row">
      <button class="button"><%= t('Save') %></button>
      <a class="button secondary" href="<%= target %>"><%= t('Cancel') %></a>
    </div>
  </form>
</div>
`
}

function control(one: string, { name, label, type, optional, input }: Field): string {
  // Seconds show only if there are any: left out, they would be lost on saving.
  const asTyped = type === 'datetime' ? "?.toISOString().replace(/((:00)?\\.000)?Z$/, '')" : ''
  const value = `${one}?.${name}${asTyped}`
  if (type === 'boolean') {
    return `    <label class="check">
      <input type="checkbox" name="${name}" value="1"<% if (Object.keys(errors).length > 0 ? old('${name}') : ${value}) { %> checked<% } %>>
      <%= t('${label}') %>
    </label>`
  }
  if (type === 'text') {
    return `    <div class="field">
      <label for="${name}-text"><%= t('${label}') %></label>
      <textarea id="${name}-text" name="${name}" rows="8"${optional ? '' : ' required'}<% if (errors.${name}) { %> aria-invalid="true" aria-describedby="${name}-note"<% } %>><%= old('${name}', ${value}) %></textarea>
      <% if (errors.${name}) { %><p class="field-error" id="${name}-note"><%= errors.${name}[0] %></p><% } %>
    </div>`
  }
  const options = [
    `name: '${name}'`,
    `label: t('${label}')`,
    `value: ${value}`,
    input,
    optional && 'optional: true',
  ]
  return `    <%~ include('partials/field', { ${options.filter(Boolean).join(', ')} }) %>`
}
