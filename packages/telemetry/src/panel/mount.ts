import type { App, Request, RequestHandler, Response } from '@atomicjs/core'
import { AtomicError, HttpError } from '@atomicjs/errors'
import { telemetrySettings } from '../telemetry-settings.ts'
import { SECTIONS, type Handler } from './sections.ts'
import { isAdmin, isOperator } from './access.ts'

export interface PanelOptions {
  /** `/telemetry` unless given. */
  path?: string
  /** Who may use it, in place of the check of roles. Only `true` lets in, and kept mail stays with administrators. */
  allow?: (req: Request) => boolean | Promise<boolean>
}

/** Declares the operations panel's routes. To anyone who may not use them, they are a plain 404. */
export function mountPanel(app: App, { path = '/telemetry', allow }: PanelOptions = {}): void {
  const { enabled, roles } = app.settings(telemetrySettings).panel
  if (!enabled) return
  checkNeeds(app, path, roles, allow !== undefined)
  const { router } = app

  const guard: RequestHandler = async (req, res, next) => {
    const allowed: unknown = allow ? await allow(req) : isOperator(app, req, roles)
    if (allowed !== true) throw new HttpError(404)
    res.set({ 'Cache-Control': 'no-store', 'X-Robots-Tag': 'noindex' })
    // Changing the header makes error responses JSON too.
    if (req.query.format === 'json') req.headers.accept = 'application/json'
    // The CSRF token is checked after access, as a 403 would tell a guest that the panel exists.
    if (req.matchedRoute) app.csrf.middleware(req, res, next)
    else next()
  }
  router.forRoute(`${path}/*`, [guard])

  const adminOnly: RequestHandler = (req, _res, next) =>
    next(isAdmin(app, req) ? undefined : new HttpError(404))
  const sections = SECTIONS.filter(({ needs = [] }) => needs.every((plugin) => app.plugins.has(plugin)))
  for (const section of sections) {
    for (const [definition, name] of Object.entries(section.routes)) {
      const panel = async (req: Request, res: Response): Promise<void> => {
        const [{ PanelRequest }, handlers] = await Promise.all([import('./panel-request.ts'), section.load()])
        await (handlers[name] as Handler)(new PanelRequest(app, req, res, { path, sections, section }))
      }
      router.route(definition.replace(' ', ` ${path}`).replace(/\/$/, ''), panel, {
        name: definition === 'GET /' && !router.has('telemetry') ? 'telemetry' : undefined,
        middleware: section.sensitive ? [adminOnly, 'confirmed'] : [],
        csrf: false,
        bearer: false,
        telemetry: false,
      })
    }
  }
}

function checkNeeds(app: App, path: string, roles: readonly string[], ownRule: boolean): void {
  if (!/^(\/[a-z\d_-]+)+$/.test(path))
    throw new AtomicError(
      `The panel cannot be at ${JSON.stringify(path)}. Use a lower-case path such as /telemetry.`,
    )
  for (const plugin of ['ThemePlugin', 'SessionPlugin', ...(ownRule ? [] : ['AuthPlugin'])]) {
    if (!app.plugins.has(plugin))
      throw new AtomicError(
        `The panel needs ${plugin}. List it in config/providers.ts, or set TELEMETRY_PANEL=false.`,
      )
  }
  const unknown = roles.find((role) => !app.config.get<string[]>('AUTH.roles')?.includes(role))
  if (unknown)
    throw new AtomicError(`TELEMETRY_ROLES has "${unknown}". It must name roles from config/auth.ts.`)
}
