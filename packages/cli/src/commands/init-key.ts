import { defineBuiltIn } from '../built-in.ts'
import { fillKeys, missingKeys, newKeys, placeholderKeys, rotateKeys } from '../env/keys.ts'
import { createEnv, readEnv, replaceEnv } from '../env/store.ts'

export default defineBuiltIn({
  name: 'init/key',
  about: 'Adds the keys that .env lacks, or replaces them and keeps the old ones readable.',
  options: {
    force: { type: 'boolean', about: 'Replaces existing keys without asking.' },
    show: { type: 'boolean', about: 'Prints new keys and changes no file.' },
  },
  async run({ project, options, terminal }) {
    if (options.show) {
      for (const [name, value] of Object.entries(newKeys())) terminal.line(`${name}=${value}`)
      return
    }
    if (createEnv(project.root)) return terminal.line('Wrote .env with new keys.')

    const replacing = options.force || missingKeys(readEnv(project.root)).length === 0
    if (replacing) await terminal.confirm('.env has keys already. Replace them?', options.force)
    // Read again, as the file may have been edited while the question waited.
    const file = readEnv(project.root)
    const placeholders = placeholderKeys(file).map((name) => ({ name, value: file.get(name) ?? '' }))
    const replaced = replacing ? rotateKeys(file) : []
    const added = fillKeys(file)
    replaceEnv(project.root, file)

    if (added.length > 0) terminal.line(`Added ${added.join(', ')} to .env.`)
    for (const { name, value } of placeholders) {
      terminal.line(`${name} held a placeholder, which was replaced.`)
      if (name === 'APP_KEY' && file.get('APP_PREVIOUS_KEYS')?.startsWith(value))
        terminal.warn(
          'Anyone can guess it. Remove it from APP_PREVIOUS_KEYS unless links signed with it must work.',
        )
    }
    if (replaced.length > 0) {
      terminal.line(`Replaced ${replaced.join(' and ')}. The old keys are kept in APP_PREVIOUS_*.`)
      terminal.line('Restart the application, and give every other machine the same values.')
    }
    for (const name of [...added, ...replaced].filter((each) => process.env[each])) {
      terminal.warn(`${name} is also set in the environment, which wins over .env.`)
    }
  },
})
