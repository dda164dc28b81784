import type { Request, Response } from '@atomicjs/core'
import type { AssetFile, ThemeFolder } from '../theme-folder.ts'

/** What serving assets needs of `Themes`. */
interface ThemeLookup {
  names(): string[]
  folder(name: string): ThemeFolder
}

const ASSET_PATH = /^\/themes\/([\w-]+)\/assets\/(.+)$/

/**
 * An asset is cached for a year only if the URL has the hash of the file being sent. Otherwise, during a
 * deploy, a server with the old file would get it cached under the new URL.
 */
export function cacheControlOf(themes: ThemeLookup, req: Request): string {
  const current = typeof req.query.v === 'string' && req.query.v === assetOf(themes, req)?.hash
  return current ? 'public, max-age=31536000, immutable' : 'no-cache'
}

/** For a plain Express app. Returns false when the request is not for an asset. */
export function sendAsset(themes: ThemeLookup, req: Request, res: Response): boolean {
  const asset = req.method === 'GET' || req.method === 'HEAD' ? assetOf(themes, req) : undefined
  if (!asset) return false
  res.sendFile(asset.file, { dotfiles: 'allow', headers: { 'Cache-Control': cacheControlOf(themes, req) } })
  return true
}

function assetOf(themes: ThemeLookup, req: Request): AssetFile | undefined {
  const [, name, path = ''] = ASSET_PATH.exec(req.path) ?? []
  if (!name || !themes.names().includes(name)) return undefined
  try {
    return themes.folder(name).asset(decodeURIComponent(path))
  } catch {
    return undefined
  }
}
