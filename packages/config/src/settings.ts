import { Setting } from './setting.ts'

export interface Fields {
  [name: string]: Setting | Fields
}

type Values<F> = { [K in keyof F]: F[K] extends Setting<infer T> ? T : Values<F[K]> }
type Input<F> = { [K in keyof F]?: F[K] extends Setting<infer T> ? T : Input<F[K]> }

/** A group of typed settings, read from one config file and from the environment. */
export interface Settings<F extends Fields = Fields> {
  /** The file under `config/`, without its extension. */
  file: string
  /** The hive key the values are published under, such as `SESSION_CONFIG`. */
  key: string
  fields: F
  /** Reshapes what the file exports to match `fields`. `env` holds the variables that apply. */
  fromFile?(exported: Record<string, unknown>, env: Readonly<Record<string, string>>): Record<string, unknown>
  /** Problems that involve more than one field, as sentences. Runs when every field is valid. */
  check?(values: Values<F>): string[]
}

/** The validated values of a settings group. */
export type SettingsOf<S extends { fields: unknown }> = Values<S['fields']>

/** What the group's config file may export. */
export type SettingsInput<S extends { fields: unknown }> = Input<S['fields']>

/** Declares a group of settings, to be validated together with all others at boot. */
export function defineSettings<F extends Fields>(settings: Settings<F>): Settings<F> {
  return settings
}

/** Every field of a group with its path, nested ones included. */
export function listFields(fields: Fields): { path: string[]; field: Setting }[] {
  return Object.entries(fields).flatMap(([name, field]) =>
    field instanceof Setting
      ? [{ path: [name], field }]
      : listFields(field).map((inner) => ({ ...inner, path: [name, ...inner.path] })),
  )
}
