import type { App, Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { checkChoices, checkMachines } from './choices.ts'
import { checkFiles } from './files.ts'
import { fail, ok, type Finding } from './finding.ts'
import { checkServices, runningMachines } from './services.ts'

interface Options {
  json: boolean
  production: boolean
  strict: boolean
  machines: number | undefined
}

export async function doctor(app: App, terminal: Terminal, options: Options): Promise<void> {
  if (options.machines !== undefined && !(Number.isInteger(options.machines) && options.machines >= 1))
    throw new AtomicError('--machines must be a whole number of 1 or more.')
  const context = { app, production: options.production || app.production }
  const findings: Finding[] = [
    ok('node', process.versions.node),
    ok('settings', 'All are valid.'),
    ...app.bootWarnings.map((warning) => fail('boot', warning)),
    ...(await checkFiles(context)),
    ...(await checkServices(context)),
    ...checkChoices(context),
    ...checkMachines(context, options.machines ?? (await runningMachines(app))),
  ].map((finding) => ({ ...finding, detail: app.log.redactor.text(finding.detail) }))

  if (options.json) terminal.json(findings)
  else
    for (const { check, status, detail } of findings) terminal.line(`${status.padEnd(5)} ${check}: ${detail}`)

  const failed = findings.filter(({ status }) => status === 'fail' || (options.strict && status === 'warn'))
  if (failed.length > 0)
    throw new AtomicError(
      `Fix these and run doctor again: ${[...new Set(failed.map(({ check }) => check))].join(', ')}.`,
    )
  if (!options.json && !context.production)
    terminal.line('\nBefore you go live, run "atomic doctor --production".')
}
