import { inspect } from 'node:util'
import { DriverSetting } from './driver-settings.ts'
import { Setting } from './setting.ts'
import { listFields, type Fields, type Settings } from './settings.ts'
import { isTree, readPath, withPath, type Tree } from './tree.ts'

type Variables = Readonly<Record<string, string>>

export interface Resolution {
  values: Tree
  problems: string[]
  warnings: string[]
  secrets: string[]
}

/** `layers` are sets of variables, strongest first. All of them beat the file. */
export function resolveSettings(settings: Settings, exported: Tree, layers: Variables[]): Resolution {
  const fromFile = settings.fromFile?.(exported, Object.assign({}, ...layers.toReversed())) ?? exported
  const result: Resolution = { values: {}, problems: [], warnings: [], secrets: [] }

  for (const { path, field: declared } of listFields(settings.fields)) {
    const field =
      declared instanceof DriverSetting ? declared.forFile(settings.fields, fromFile, path) : declared
    const variable = findVariable(field, layers)
    const given = variable ? field.fromText(variable.text) : (readPath(fromFile, path) ?? undefined)
    const parsed = given === undefined ? undefined : field.makeSchema().safeParse(given)

    if (parsed?.success === false) {
      const name = variable?.name ?? `${path.join('.')} in config/${settings.file}.ts`
      const shown = show(variable?.text ?? given, field.secret)
      const inner = parsed.error.issues.find((issue) => issue.path.length > 0)
      const detail = inner ? ` (at ${inner.path.join('.')}: ${inner.message})` : ''
      result.problems.push(`${name} is ${shown}. It must be ${field.allowed}${detail}.`)
      continue
    }
    const value: unknown = parsed ? parsed.data : field.default
    result.values = withPath(result.values, path, value) as Tree
    if (field.secret) result.secrets.push(...[value].flat().filter((item) => typeof item === 'string'))
  }

  if (result.problems.length === 0) result.problems.push(...(settings.check?.(result.values as never) ?? []))
  for (const path of unknownPaths(settings.fields, fromFile)) {
    result.warnings.push(
      `config/${settings.file}.ts sets ${path}, which is not a setting. Check its spelling.`,
    )
  }
  return result
}

/** An empty variable counts as unset, so that `HOST=` does not mean "every interface". */
function findVariable(field: Setting, layers: Variables[]): { name: string; text: string } | undefined {
  for (const layer of layers) {
    for (const name of field.env) {
      const text = layer[name]
      if (text && !isServiceLink(name, text)) return { name, text }
    }
  }
  return undefined
}

/** Kubernetes and Docker set `REDIS_PORT=tcp://10.0.0.7:6379` for a service called redis, whether it is used or not. */
function isServiceLink(name: string, text: string): boolean {
  return name.endsWith('_PORT') && /^(tcp|udp|sctp):\/\/\S+:\d+$/.test(text)
}

function show(value: unknown, secret: boolean): string {
  if (secret) return '********'
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object') return Array.isArray(value) ? 'an invalid list' : 'an invalid object'
  if (typeof value !== 'string') return inspect(value)
  return JSON.stringify(value.replace(/:\/\/.*@/s, '://********@').slice(0, 120))
}

function unknownPaths(fields: Fields, given: Tree): string[] {
  return Object.entries(given).flatMap(([name, value]) => {
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined
    if (field instanceof Setting) return []
    return field && isTree(value) ? unknownPaths(field, value).map((path) => `${name}.${path}`) : [name]
  })
}
