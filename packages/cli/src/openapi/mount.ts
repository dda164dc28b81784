import { readFile } from 'node:fs/promises'
import type { App } from '@atomicjs/core'
import { buildDocument } from './document.ts'
import { renderPage } from './page.ts'

const BASE = '/api/docs'

/** Serves the API's page. On Express and not the router, so that it lists no route of its own and any of the application's wins. */
export function mountApiPage(app: App): void {
  const stylesheet = new URL('../../assets/api-page.css', import.meta.url)
  app.express.get(BASE, (_req, res) => res.send(renderPage(buildDocument(app), BASE)))
  app.express.get(`${BASE}/openapi.json`, (_req, res) => res.json(buildDocument(app)))
  app.express.get(`${BASE}/page.css`, async (_req, res) => res.type('css').send(await readFile(stylesheet)))
}
