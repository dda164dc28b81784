import type { Request } from '@atomicjs/core'

/** A page's data over `res.locals` over `app.locals`, as in Express. */
export function withLocals(data: object, req: Request | undefined): object {
  const all: Record<string, unknown> = { ...req?.res?.locals, ...data }
  const app = req?.app
  for (const name in app?.locals) {
    const value: unknown = app.locals[name]
    // Express keeps its own settings in the locals, where a template would mistake them for its optional
    // `it.settings`.
    if (value !== app.settings && !Object.hasOwn(all, name)) all[name] = value
  }
  return all
}
