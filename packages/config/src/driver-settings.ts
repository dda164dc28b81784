import { z } from 'zod'
import { Setting } from './setting.ts'
import type { Fields } from './settings.ts'
import { isTree, readPath, type Tree } from './tree.ts'

const NAME = /^[a-z][\w-]{0,39}$/i

interface DriverOptions<Name extends string> {
  about: string
  env: string
  default: Name
}

/** A built-in driver's name or any other, written so that an editor still suggests the built-in ones. */
export type DriverName<BuiltIn extends string> = BuiltIn | (string & {})

/** Chooses a driver by name. Which names are valid depends on the `drivers` of the same config file. */
export class DriverSetting<T = unknown> extends Setting<T> {
  readonly #builtIn: readonly string[]

  constructor(builtIn: readonly string[], options: DriverOptions<string>) {
    super(z.string, (text) => text, allowedText(builtIn), options)
    this.#builtIn = builtIn
  }

  /** This setting, accepting the built-in names and those in the nearest `drivers` above `path`. */
  forFile(fields: Fields, given: Tree, path: readonly string[]): Setting {
    const places = path.map((_, depth) => [...path.slice(0, depth), 'drivers'])
    const nearest = places.findLast((place) => readPath(fields, place) instanceof Setting)
    const drivers = nearest && readPath(given, nearest)
    const names = [...new Set([...this.#builtIn, ...(isTree(drivers) ? Object.keys(drivers) : [])])]
    const allowed =
      typeof readPath(given, path) === 'function'
        ? `a name. Write { driver: 'mine', drivers: { mine: yourFactory } }`
        : allowedText(names)
    const { about, env } = this
    return new Setting(() => z.enum(names), this.fromText, allowed, { about, env, default: this.default })
  }
}

/** The setting that chooses among `builtIn` and the application's own drivers. */
export function driverSetting<const BuiltIn extends string>(
  builtIn: readonly BuiltIn[],
  options: DriverOptions<NoInfer<BuiltIn>>,
): Setting<DriverName<BuiltIn>> {
  return new DriverSetting(builtIn, options)
}

/** The setting that holds the application's own drivers: a factory for each name. Its key must be `drivers`. */
export function driverFactoriesSetting<Factory>(
  builtIn: readonly string[],
  about: string,
): Setting<Record<string, Factory>> {
  const schema = (): z.ZodType =>
    z.record(z.string(), z.unknown()).superRefine((factories, context) => {
      for (const [name, factory] of Object.entries(factories)) {
        const message = problemWith(name, factory, builtIn)
        if (message) context.addIssue({ code: 'custom', path: [name], message })
      }
    })
  const allowed = 'factories by name, such as { mine: (app) => new MyDriver() }'
  return new Setting(schema, (text) => text, allowed, { about, default: {} })
}

function problemWith(name: string, factory: unknown, builtIn: readonly string[]): string | undefined {
  if (builtIn.includes(name)) return 'a built-in driver has this name'
  if (!NAME.test(name)) return 'a name is a letter and up to 39 letters, digits, dashes and underscores'
  if (typeof factory !== 'function') return 'this is not a function'
  return /^class\b/.test(String(factory)) ? 'this is a class, not a function that makes one' : undefined
}

function allowedText(names: readonly string[]): string {
  return `one of ${names.join(', ')}, or a name in "drivers"`
}
