import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { findModule } from '@atomicjs/config'
import type { Terminal } from '@atomicjs/core'
import { createEnv, readEnv, replaceEnv } from '../env/store.ts'
import { writeScaffold, type Outcome } from '../make/scaffold.ts'
import { addEntry } from '../make/wiring.ts'
import type { Project } from '../project/project.ts'
import type { Feature } from './available.ts'

/** Copies an installed feature's files, lists its plugin and sets its variables. What the user has already stays. */
export async function wireFeature(feature: Feature, project: Project, terminal: Terminal): Promise<Outcome> {
  const { root } = project
  const files = Object.entries(feature.files)
    .map(([target, source]) => [target.replace('{app}', project.appFolder), source] as const)
    .filter(([target]) => !existsSync(join(root, target)))
    .map(
      ([target, source]) =>
        [target, readFileSync(join(root, 'node_modules', feature.source, source), 'utf8')] as const,
    )

  const file = `config/${basename(findModule(join(root, 'config/providers')) ?? 'providers.ts')}`
  const { plugin: name, source: from } = feature
  const wiring = name
    ? [addEntry({ file, from, name, isPackage: !from.startsWith('plugins/') }, /\bplugins: *\[/, name)]
    : []

  const outcome = await writeScaffold(
    { files: Object.fromEntries(files), wiring },
    { project, force: false, terminal },
  )
  return { ...outcome, changed: setVariables(feature.env, root, terminal) || outcome.changed }
}

function setVariables(variables: Record<string, string>, root: string, terminal: Terminal): boolean {
  if (Object.keys(variables).length === 0) return false
  const lines = createEnv(root) ? ['Created .env with new keys'] : []
  const env = readEnv(root)
  const before = env.toBytes()
  const example = join(root, '.env.example')
  for (const [name, value] of Object.entries(variables)) {
    const own = env.get(name) ?? process.env[name]
    // The user's value is not printed, as it may be a secret.
    if (own && value && own !== value)
      terminal.warn(`${name} is set already and was kept. The feature's own is ${value}.`)
    const previous = env.toBytes()
    if (!own) env.set(name, value)
    if (!env.toBytes().equals(previous)) lines.push(`Set ${name}=${value} in .env`)

    const text = existsSync(example) ? readFileSync(example, 'utf8') : undefined
    if (text === undefined || text.includes(`${name}=`)) continue
    appendFileSync(example, `${/(^|\n)$/.test(text) ? '' : '\n'}# ${name}=${value}\n`)
    lines.push(`Added ${name} to .env.example`)
  }
  if (!env.toBytes().equals(before)) replaceEnv(root, env)
  for (const line of lines) terminal.line(line)
  return lines.length > 0
}
