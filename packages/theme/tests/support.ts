import type { App, Request } from '@atomicjs/core'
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

/** Runs `work` inside a real request, and returns its result or throws its error. */
export async function inRequest<T>(files: Files, work: (req: Request) => T, env: Files = {}) {
  let outcome: Promise<Awaited<T>> | undefined
  const { app, client } = await serveThemes(
    files,
    ({ router }) =>
      router.route('GET /', async (req, res) => {
        outcome = Promise.resolve(req).then(work) as Promise<Awaited<T>>
        await outcome.catch(() => {})
        res.end()
      }),
    { env },
  )
  await client.get('/')
  return { app, result: await outcome! }
}
