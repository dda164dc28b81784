/** The files of a new theme, by path. A child needs only what it changes. */
export function themeFiles(name: string, parent: string | undefined): Record<string, string> {
  // The suffix keeps it from replacing a parent's handle or file by accident.
  const style = `${name}-theme`
  return {
    'theme.json': `${JSON.stringify({ title: name, version: '1.0.0', color: '#4f46e5', parent }, null, 2)}\n`,
    'functions.atom.ts': `import { defineTheme } from '@atomicjs/theme'

// Runs once for each request that uses this theme${parent ? `, after the functions of ${parent}` : ''}.
export default defineTheme((theme) => {
  theme.assets.enqueueStyle('${style}', 'css/${style}.css')
})
`,
    [`assets/css/${style}.css`]: parent ? `/* Loaded after the styles that ${parent} enqueues. */\n` : STYLES,
    ...(parent ? {} : TEMPLATES),
  }
}

const STYLES = `:root {
  color-scheme: light dark;
}

body {
  max-width: 48rem;
  margin: 0 auto;
  padding: 1.5rem;
  font-family: system-ui, sans-serif;
  line-height: 1.6;
}

main {
  margin-block: 3rem;
}

a {
  color: light-dark(#4f46e5, #a5b4fc);
}
`

const TEMPLATES = {
  'layout/base.atom.eta': `<!doctype html>
<html lang="<%= lang %>" dir="<%= dir %>">
<head>
  <%~ getHead() %>
  <%~ getCustomHead() %>
</head>
<body>
  <%~ getHeader() %>
  <main><%~ body %></main>
  <%~ getFooter() %>
  <%~ assets.footer() %>
</body>
</html>
`,
  'layout/home.atom.eta': `<% layout('layout/base') %>
<h1><%= theme.getThemeMeta().title %></h1>
<p><code>themes/<%= theme.getThemeName() %>/layout/home.atom.eta</code></p>
`,
  'partials/head.atom.eta': `<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<%~ head.render() %>
`,
  'partials/header.atom.eta': `<header><a href="<%= url('/') %>"><%= hive.get('APP_NAME') %></a></header>\n`,
  'partials/footer.atom.eta': `<footer>© <%= new Date().getFullYear() %> <%= hive.get('APP_NAME') %></footer>\n`,
}
