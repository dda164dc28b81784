import { AtomicError } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'
import { Name } from '../make/names.ts'
import { pluginScaffold } from '../make/plugin.ts'
import { FORCE_OPTION, writeScaffold } from '../make/scaffold.ts'
import { addToLockfile } from '../plugins/install.ts'

export default defineBuiltIn({
  name: 'plugin/make',
  about: 'Writes a plugin with a route, a command and a setting, and lists it.',
  args: { name: { about: 'Such as Newsletter.' } },
  options: {
    register: {
      type: 'boolean',
      default: true,
      about: 'Adds it to config/providers.ts. --no-register does not.',
    },
    ...FORCE_OPTION,
  },
  async run({ project, args, options, terminal }) {
    const { pascal, kebab } = new Name(args.name, 'plugin')
    const app = await project.withPluginList().catch(() => undefined)
    const conflict = app?.plugins.listed.find(
      ({ core, name, settings }) =>
        core && (name === `${pascal}Plugin` || settings.some(({ file }) => file === kebab)),
    )
    if (conflict || ['plugin', 'app', 'logging', 'providers', 'middleware'].includes(kebab)) {
      throw new AtomicError(
        `The name ${args.name} is taken by ${conflict?.name ?? 'the framework'}. Choose another.`,
      )
    }
    const scaffold = pluginScaffold(args.name)
    await writeScaffold(options.register ? scaffold : { files: scaffold.files }, {
      project,
      force: options.force,
      terminal,
    })
    await addToLockfile(project.root, terminal)
  },
})
