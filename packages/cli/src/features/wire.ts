import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { findModule } from '@atomicjs/config'
import type { Terminal } from '@atomicjs/core'
import { writeScaffold, type Outcome } from '../make/scaffold.ts'
import { addEntry } from '../make/wiring.ts'
import type { Project } from '../project/project.ts'
import type { Feature } from './available.ts'
import { setVariables } from './variables.ts'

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
  const variables = await setVariables(feature, project, terminal)
  return { changed: outcome.changed || variables.changed, complete: outcome.complete && variables.complete }
}
