import { AtomicError } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'
import { closest } from '../help/suggest.ts'

export default defineBuiltIn({
  name: 'config/show',
  about: 'Shows the settings in force, with secrets masked.',
  args: { key: { about: 'A hive key such as APP.port, or a config file such as session.', optional: true } },
  options: { json: { type: 'boolean', about: 'Prints JSON.' } },
  async run({ project, args, options, terminal }) {
    // Wrong settings are a common reason for a failing boot, so that must not hide them.
    const app = await project.boot().catch(() => project.configured())
    const hive = app.redactedConfig()
    const files = new Map(app.settingsGroups.map(({ file, key }) => [file, key]))

    const [first = '', ...rest] = args.key?.split('.') ?? []
    const candidates = [first, files.get(first), `CONFIG.${first}`].flatMap((head) =>
      head ? [head, ...rest].join('.') : [],
    )
    const key = candidates.find((candidate) => hive.has(candidate))
    if (args.key && !key) {
      const [meant] = closest(args.key, [...files.keys(), ...flatten(hive.all()).map((row) => row.key)])
      const advice = meant ? `Did you mean ${meant}?` : '"atomic config/show" lists all keys.'
      throw new AtomicError(`Nothing is set under "${args.key}". ${advice}`)
    }
    const value = key ? hive.get(key) : hive.all()
    return options.json ? terminal.json(value) : terminal.table(flatten(value, key))
  },
})

function flatten(value: unknown, key = ''): { key: string; value: unknown }[] {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || value instanceof Date) {
    return [{ key, value }]
  }
  return Object.entries(value).flatMap(([name, inner]) => flatten(inner, key ? `${key}.${name}` : name))
}
