import { defineBuiltIn } from '../built-in.ts'
import { describePlugins, pluginFolders } from '../plugins/inventory.ts'

export default defineBuiltIn({
  name: 'plugin/list',
  about: 'Lists the plugins in the order they load, and those that do not.',
  options: { json: { type: 'boolean', about: 'Prints JSON.' } },
  async run({ project, options, terminal }) {
    const listed = describePlugins(await project.withPluginList())
    const unlisted = pluginFolders(project.root).filter(
      ({ name, folder }) => !listed.some((plugin) => plugin.name === name || plugin.folder === folder),
    )
    const rows = [
      ...listed.map(({ plugin, name, source, missing }) => ({
        name,
        status: !plugin.enabled ? 'disabled' : missing.length > 0 ? `needs ${missing.join(', ')}` : 'enabled',
        source,
        dependsOn: plugin.dependsOn,
      })),
      ...unlisted.map(({ name }) => ({
        name,
        status: 'not listed',
        source: `plugins/${name}`,
        dependsOn: [],
      })),
    ]
    return options.json
      ? terminal.json(rows)
      : terminal.table(rows, 'There are no plugins. Try "atomic plugin/make".')
  },
})
