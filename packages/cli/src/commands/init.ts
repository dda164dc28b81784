import { defineBuiltIn } from '../built-in.ts'
import { missingKeys } from '../env/keys.ts'
import { createEnv, readEnv } from '../env/store.ts'

export default defineBuiltIn({
  name: 'init',
  about: 'Writes .env with new keys, unless there is one.',
  options: { quiet: { type: 'boolean', about: 'Prints only warnings.' } },
  run({ project, options, terminal }) {
    const created = createEnv(project.root)
    if (!options.quiet) {
      terminal.line(created ? 'Wrote .env with new keys.' : '.env is there already and was left as it is.')
    }
    const missing = missingKeys(readEnv(project.root)).filter((name) => !process.env[name])
    if (missing.length > 0)
      terminal.warn(`.env has no ${missing.join(', ')}, or only a placeholder. Run "atomic init/key".`)
  },
})
