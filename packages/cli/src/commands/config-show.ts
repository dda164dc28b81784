import { Hive, listFields } from '@atomicjs/config'
import type { App } from '@atomicjs/core'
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
    const { hive, files } = await maskedConfig(app)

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

async function maskedConfig(app: App): Promise<{ hive: Hive; files: Map<string, string> }> {
  const { appSettings, loggingSettings } = await import('@atomicjs/core')
  const groups = [appSettings, loggingSettings, ...app.plugins.enabled.flatMap((plugin) => plugin.settings)]
  const { redactor } = app.log
  const hive = new Hive(redactor.value(app.config.all()) as Record<string, unknown>)

  // A declared setting says whether it is secret, where the redactor has to guess from names.
  for (const group of groups) {
    hive.set(group.key, {})
    for (const { path, field } of listFields(group.fields)) {
      const key = [group.key, ...path].join('.')
      const value = app.config.get(key) ?? null
      const secret = field.secret || (typeof value === 'string' && redactor.isSecretKey(path.at(-1) ?? ''))
      const empty = value === null || (Array.isArray(value) && value.length === 0)
      hive.set(key, secret && !empty ? '[REDACTED]' : redactor.value(value))
    }
  }
  return { hive, files: new Map(groups.map(({ file, key }) => [file, key])) }
}

function flatten(value: unknown, key = ''): { key: string; value: unknown }[] {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || value instanceof Date) {
    return [{ key, value }]
  }
  return Object.entries(value).flatMap(([name, inner]) => flatten(inner, key ? `${key}.${name}` : name))
}
