import { existsSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { entriesOf } from './files.ts'

/** Code in `dist/plugins/X` would not find the packages in `plugins/X/node_modules` without a link. */
export function linkDependencies(root: string): void {
  for (const parent of ['apps', 'plugins']) {
    for (const { name } of entriesOf(join(root, 'dist', parent))) {
      const built = join(root, 'dist', parent, name)
      const [modules, link] = [join(root, parent, name, 'node_modules'), join(built, 'node_modules')]
      if (existsSync(modules) && !existsSync(link)) symlinkSync(relative(built, modules), link, 'junction')
    }
  }
}
