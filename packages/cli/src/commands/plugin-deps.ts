import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findModule } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'
import { closest } from '../help/suggest.ts'
import { installFor } from '../plugins/install.ts'
import { describePlugins, pluginFolders, type PluginPackage } from '../plugins/inventory.ts'
import type { Project } from '../project/project.ts'

export default defineBuiltIn({
  name: 'plugin/deps',
  about: 'With "install": installs the npm packages that plugins need.',
  args: {
    action: { about: 'install' },
    name: { about: 'One plugin. By default, all that are enabled.', optional: true },
  },
  async run({ project, args: { action, name }, terminal }) {
    if (action !== 'install') {
      throw new AtomicError(`plugin/deps cannot "${action}". Run "atomic plugin/deps install [name]".`)
    }
    let installed = 0
    for (const plugin of name ? [await named(project, name)] : await enabled(project)) {
      if (await installFor(plugin, project.root, terminal)) installed++
    }
    terminal.line(installed > 0 ? 'The packages are installed.' : 'There is nothing to install.')
  },
})

async function named(project: Project, name: string): Promise<PluginPackage> {
  const listed = await project.withPluginList().then(describePlugins, () => [])
  const known = [...listed, ...pluginFolders(project.root)]
  const found = known.find((plugin) => plugin.name === name)
  if (found) return found
  const [meant] = closest(
    name,
    known.map((plugin) => plugin.name),
  )
  const advice = meant ? `Did you mean ${meant}?` : '"atomic plugin/list" lists them.'
  throw new AtomicError(`There is no plugin "${name}". ${advice}`)
}

async function enabled(project: Project): Promise<PluginPackage[]> {
  try {
    return describePlugins(await project.withPluginList()).filter(
      ({ plugin }) => plugin.enabled && !plugin.core,
    )
  } catch (error) {
    // A plugin that imports its missing package keeps the list from loading, so the list is read as text.
    const file = findModule(join(project.root, 'config/providers'))
    const text = file ? readFileSync(file, 'utf8').replace(/^\s*\/\/.*/gm, '') : ''
    const mentioned = pluginFolders(project.root).filter(({ name }) => text.includes(`/plugins/${name}/`))
    if (mentioned.length === 0 || !/Cannot find (package|module)/.test(String(error))) throw error
    return mentioned
  }
}
