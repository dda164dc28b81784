import { hostname } from 'node:os'
import type { App, Request, Response } from '@atomicjs/core'
import { within } from '@atomicjs/core/internal'
import { HttpError, wantsJson } from '@atomicjs/errors'
import { chart, sparkline } from './chart.ts'
import { Filters } from './filters.ts'
import * as format from './format.ts'
import { isAdmin } from './access.ts'

type Query = Readonly<Record<string, string | number | null | undefined>>

/** What the panel's navigation shows of a section. */
export interface NavigationItem {
  key: string
  title: string
  /** For administrators alone, and only soon after they have typed their password. */
  sensitive?: boolean
}

interface PanelLocation {
  path: string
  sections: readonly NavigationItem[]
  section: NavigationItem
}

/** One request to the panel. A page and its JSON form are made from the same data. */
export class PanelRequest {
  readonly filters: Filters
  readonly #location: PanelLocation

  constructor(
    readonly app: App,
    readonly req: Request,
    readonly res: Response,
    location: PanelLocation,
  ) {
    this.filters = new Filters(req.query)
    this.#location = location
  }

  get id(): string {
    return String(this.req.params.id)
  }

  /** An address inside the panel. */
  link(path: string, query: Query = {}): string {
    return withQuery(this.#location.path + path, query)
  }

  /** Stores what this process has just seen, unless the database is busy. */
  async catchUp(): Promise<void> {
    await within(1, () => this.app.telemetry.flush()).catch(() => undefined)
  }

  show(template: string, data: object): void {
    const { app, req, res, filters } = this
    if (wantsJson(req)) return void res.json(data)
    const { sections, section } = this.#location
    const panel = {
      section: section.key,
      sections: sections
        .filter(({ sensitive }) => !sensitive || isAdmin(app, req))
        .map(({ key, title }) => ({ key, title, href: this.link(key === 'overview' ? '' : `/${key}`) })),
      filters: filters.used,
      host: hostname(),
      downtime: app.maintenance.current,
      link: (path: string, query?: Query) => this.link(path, query),
      /** This page with some filters changed, from its start. */
      here: (changes?: Query) => withQuery(req.path, { ...filters.used, before: null, ...changes }),
    }
    req.theme.instance('Telemetry')
    res.render(`pages/${template}`, { ...data, panel, format, chart, sparkline })
  }

  /** Changes something, notes who did, and returns to the form's `back` or else to `page`. */
  async act(
    event: string,
    details: Record<string, unknown>,
    page: string,
    work: () => Promise<string>,
  ): Promise<void> {
    const { req, res } = this
    let message: string
    let ok = true
    try {
      message = await work()
      await this.audit(event, details)
    } catch (error) {
      if (!(error instanceof HttpError) || error.status >= 500) throw error
      res.status(error.status)
      ;[ok, message] = [false, error.message]
    }
    if (wantsJson(req)) return void res.json({ ok, message })
    this.app.sessions.of(req).flash(ok ? 'success' : 'error', message)
    const { back } = req.body as { back?: unknown }
    const inside =
      typeof back === 'string' && back.length < 2000 && back.startsWith(`${this.#location.path}/`)
    res.redirect(303, inside ? back : this.link(page))
  }

  async audit(event: string, details: Record<string, unknown>): Promise<void> {
    const { app, req } = this
    if (app.plugins.has('AuthPlugin'))
      await app.auth.audit.record(`telemetry.${event}`, { user: req.auth.user, req, details })
  }
}

function withQuery(path: string, query: Query): string {
  const pairs = Object.entries(query).filter(([, value]) => value != null)
  const text = new URLSearchParams(
    pairs.map(([name, value]): [string, string] => [name, String(value)]),
  ).toString()
  return text ? `${path}?${text}` : path
}
