import type { App } from '@atomicjs/core'

/** Starts the server. Resolves to its address, and the line that tells of it. */
export async function listen(app: App, withWorkers: boolean): Promise<{ url: string; announcement: string }> {
  if (app.debug && !app.production) (await import('../openapi/mount.ts')).mountApiPage(app)
  const url = await app.listen({ withWorkers })
  return { url, announcement: `${app.config.get('APP_NAME', 'Atomic')} is running at ${url}` }
}
