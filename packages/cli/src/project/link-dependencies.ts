import { existsSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { appFolderOf } from '@atomicjs/config/internal'
import { entriesOf } from './files.ts'

/** Code in `dist/plugins/X` would not find the packages in `plugins/X/node_modules` without a link. */
export function linkDependencies(root: string): void {
  const packages = ['apps', 'plugins'].flatMap((parent) =>
    entriesOf(join(root, 'dist', parent)).map(({ name }) => join(parent, name)),
  )
  for (const folder of [...packages, appFolderOf(root)]) {
    const built = join(root, 'dist', folder)
    const [modules, link] = [join(root, folder, 'node_modules'), join(built, 'node_modules')]
    if (existsSync(built) && existsSync(modules) && !existsSync(link))
      symlinkSync(relative(built, modules), link, 'junction')
  }
}
