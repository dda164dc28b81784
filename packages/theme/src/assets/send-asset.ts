import type { Request, Response } from '@atomicjs/core'
import type { AssetFile } from '../theme-folder.ts'
import type { Themes } from '../themes.ts'

const ASSET_PATH = /^\/themes\/([\w-]+)\/assets\/(.+)$/

/** A year only for the hash of what is being sent, or a server behind in a deploy would poison caches. */
export function cacheControlOf(themes: Themes, req: Request): string {
  const current = typeof req.query.v === 'string' && req.query.v === assetOf(themes, req)?.hash
  return current ? 'public, max-age=31536000, immutable' : 'no-cache'
}

/** For a plain Express app. Returns false when the request is not for an asset. */
export function sendAsset(themes: Themes, req: Request, res: Response): boolean {
  const asset = req.method === 'GET' || req.method === 'HEAD' ? assetOf(themes, req) : undefined
  if (!asset) return false
  res.sendFile(asset.file, { dotfiles: 'allow', headers: { 'Cache-Control': cacheControlOf(themes, req) } })
  return true
}

function assetOf(themes: Themes, req: Request): AssetFile | undefined {
  const [, name, path = ''] = ASSET_PATH.exec(req.path) ?? []
  if (!name || !themes.names().includes(name)) return undefined
  try {
    return themes.folder(name).asset(decodeURIComponent(path))
  } catch {
    return undefined
  }
}
