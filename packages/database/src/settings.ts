import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

const fields = {
  driver: setting.choice(['sqlite'], {
    env: 'DB_DRIVER',
    default: 'sqlite',
    about: 'The kind of SQL database.',
  }),
  database: setting.string({
    env: 'DB_DATABASE',
    about: "The database's name. For SQLite, a file under the storage folder: database.sqlite by default.",
  }),
}

type Tree = Record<string, unknown>

/** The settings of `config/database.ts`, published as `DB_CONFIG`. */
export const databaseSettings = defineSettings({
  file: 'database',
  key: 'DB_CONFIG',
  fields,
  fromFile({ default: chosen, connections, ...rest }, env) {
    const named = (connections ?? {}) as Record<string, Tree>
    const name = typeof chosen === 'string' ? chosen : Object.keys(named)[0]
    const driverOf = (key: string): unknown => named[key]?.driver ?? key
    // DB_DRIVER picks among the connections, so that one's host is never used with another's driver.
    const candidates = name === undefined ? [] : [name, ...Object.keys(named)]
    const key = candidates.find((each) => !env.DB_DRIVER || driverOf(each) === env.DB_DRIVER)
    return key === undefined ? rest : { ...rest, ...named[key], driver: driverOf(key) }
  },
})

type Input = SettingsInput<typeof databaseSettings>

/** What `config/database.ts` exports: the settings, or named `connections` and the `default` one. */
export type DatabaseConfig = Input & { default?: string; connections?: Record<string, Input> }
