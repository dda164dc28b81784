import type { App } from '../app.ts'

/**
 * Under `/api`, a request for `/api/me` may be the site's `/me` or its `/api/me`. Guessing would serve the wrong
 * page, so until the settings say which, paths are left exactly as they arrive.
 */
export function checkBasePath(app: App): string[] {
  const { base, basePath, router } = app
  const own = [
    ...router.all().map(({ path }) => path),
    ...router.compiled().folders.map(({ prefix }) => prefix),
  ]
  const clash = own.find((path) => base.isAmbiguous(path))
  if (clash === undefined) return []
  base.disable()
  return [
    `The path of DOMAIN is not applied, because the site's own ${clash} starts with ${basePath} too. ` +
      `Set PROXY_STRIPS_PATH to true or false, to say whether the proxy takes ${basePath} off.`,
  ]
}
