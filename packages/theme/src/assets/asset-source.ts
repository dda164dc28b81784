import type { Request } from '@atomicjs/core'
import type { ThemeFolder } from '../theme-folder.ts'

/** What the tags of a page need of its `Theme`. */
export interface AssetSource {
  readonly req?: Request
  /** @internal */
  readonly folder: ThemeFolder
  asset(path: string): string
}
