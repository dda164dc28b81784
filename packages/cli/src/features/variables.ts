import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { listFields } from '@atomicjs/config'
import type { Terminal } from '@atomicjs/core'
import { createEnv, readEnv, replaceEnv } from '../env/store.ts'
import type { Outcome } from '../make/scaffold.ts'
import type { Project } from '../project/project.ts'
import type { Feature } from './available.ts'

/** A value that the user has given a setting, and where. The value is never printed, as it may be a secret. */
interface Choice {
  value: string
  place: string
}

type ChoiceOf = (variable: string) => Choice | undefined

/** Sets a feature's variables in `.env`. They only make sense together, so one conflict means that none is set. */
export async function setVariables(feature: Feature, project: Project, terminal: Terminal): Promise<Outcome> {
  const variables = Object.entries({ ...feature.env, ...feature.envDefaults })
  if (variables.length === 0) return { changed: false, complete: true }
  const { root } = project
  const choiceOf = await readChoices(project)

  const { envUrl } = feature
  const url = envUrl && choiceOf(envUrl.name)
  if (url && envUrl.schemes.some((scheme) => url.value.startsWith(`${scheme}://`)))
    return { changed: false, complete: true }
  const conflicts = [
    ...(url
      ? [
          `${envUrl.name} in ${url.place} wins over them. Remove it, or make it a ${envUrl.schemes[0]}:// URL.`,
        ]
      : []),
    ...conflictsOf(feature, choiceOf),
  ]
  if (conflicts.length > 0) {
    const wanted = variables.filter(([name, value]) => value || !choiceOf(name))
    terminal.warn(
      [
        `None of the variables of ${feature.name} was set, as they conflict with your settings:`,
        ...conflicts.map((line) => `  ${line}`),
        'To switch, set these in .env:',
        ...wanted.map(([name, value]) => `  ${name}=${value}`),
      ].join('\n'),
    )
    return { changed: false, complete: false }
  }

  const lines = createEnv(root) ? ['Created .env with new keys'] : []
  const env = readEnv(root)
  const before = env.toBytes()
  for (const [name, value] of variables) {
    const previous = env.toBytes()
    if (!choiceOf(name) && !env.get(name)) env.set(name, value)
    if (!env.toBytes().equals(previous)) lines.push(`Set ${name}=${value} in .env`)
    if (noteInExample(root, name, value)) lines.push(`Added ${name} to .env.example`)
  }
  if (!env.toBytes().equals(before)) replaceEnv(root, env)
  for (const line of lines) terminal.line(line)
  return { changed: lines.length > 0, complete: true }
}

function conflictsOf({ env, envDefaults }: Feature, choiceOf: ChoiceOf): string[] {
  const isSelected = Object.entries(env).every(([name, value]) => !value || choiceOf(name)?.value === value)
  // Until the feature is selected, the user's value is meant for something else, as DB_DATABASE is for SQLite.
  return Object.entries(isSelected ? env : { ...env, ...envDefaults }).flatMap(([name, value]) => {
    const own = choiceOf(name)
    return value && own && own.value !== value ? `${name} has another value in ${own.place}.` : []
  })
}

async function readChoices(project: Project): Promise<ChoiceOf> {
  const env = existsSync(join(project.root, '.env')) ? readEnv(project.root) : undefined
  // Where the settings do not load, only the variables can be known.
  const app = project.app ?? (await project.configured().catch(() => undefined))
  const inFiles = new Map<string, Choice>()
  for (const { file, key, fields } of app?.settingsGroups ?? []) {
    for (const { path, field } of listFields(fields)) {
      const value: unknown = app?.config.get([key, ...path].join('.'))
      // The starter's files spell out the defaults, which are no choice of the user's.
      if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') continue
      if (value === field.default) continue
      for (const name of field.env) inFiles.set(name, { value: String(value), place: `config/${file}.ts` })
    }
  }
  return (name) => {
    const [inProcess, inEnv] = [process.env[name], env?.get(name)]
    if (inProcess) return { value: inProcess, place: "this shell's environment" }
    return inEnv ? { value: inEnv, place: '.env' } : inFiles.get(name)
  }
}

/** Returns whether `.env.example` was changed. */
function noteInExample(root: string, name: string, value: string): boolean {
  const example = join(root, '.env.example')
  const text = existsSync(example) ? readFileSync(example, 'utf8') : undefined
  if (text === undefined || text.includes(`${name}=`)) return false
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  appendFileSync(example, `${/(^|\n)$/.test(text) ? '' : newline}# ${name}=${value}${newline}`)
  return true
}
