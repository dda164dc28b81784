import type { App } from '@atomicjs/core'
import { ThemePlugin } from '@atomicjs/theme'
import { serveApp } from '../../../tests/support/app.ts'

type Files = Record<string, string>
type Options = NonNullable<Parameters<typeof serveApp>[1]>

export function serveThemes(files: Files, setUp?: (app: App) => unknown, options: Options = {}) {
  return serveApp(setUp, {
    files: { 'themes/default/theme.json': '{}', ...files },
    ...options,
    plugins: [ThemePlugin, ...(options.plugins ?? [])],
  })
}

/** The response for a page with this source. If it fails to render, its text is the error's message. */
export async function page(source: string, files: Files = {}, data: object = {}, env: Files = {}) {
  const { client } = await serveThemes(
    { 'themes/default/p.atom.eta': source, ...files },
    ({ router }) =>
      router.route(
        'GET /',
        (_req, res) => res.render('p', data, (error, html) => res.send(error?.message ?? html)),
        {
          name: 'page',
        },
      ),
    { env },
  )
  return client.get('/')
}
