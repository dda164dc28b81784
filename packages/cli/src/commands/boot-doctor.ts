import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { AtomicError, isExpected } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'

const UNUSED = 'Has no effect until the application boots.'

/** Stands in for the `doctor` of a plugin when the application does not boot. */
export default defineBuiltIn({
  name: 'doctor',
  about: 'Checks the application and says how to fix what is wrong.',
  options: {
    json: { type: 'boolean', about: 'Prints JSON.' },
    production: { type: 'boolean', about: UNUSED },
    machines: { type: 'number', about: UNUSED },
    strict: { type: 'boolean', about: UNUSED },
  },
  async run({ project, options, terminal }) {
    const configured = await project.configured().catch(() => undefined)
    const redactor = configured?.log.redactor ?? new (await import('@atomicjs/core')).Redactor()
    const error = project.bootFailure?.error
    const reason = redactor.text(isExpected(error) ? error.message : String((error as Error)?.stack ?? error))
    const hasEnv = existsSync(join(project.root, '.env'))

    const checks = [
      { check: 'node', status: 'ok', detail: process.versions.node },
      hasEnv
        ? { check: '.env', status: 'ok', detail: 'Found.' }
        : { check: '.env', status: 'warn', detail: 'There is none. "atomic init" writes one.' },
      ...(configured
        ? [
            { check: 'settings', status: 'ok', detail: 'All are valid.' },
            { check: 'boot', status: 'fail', detail: reason },
          ]
        : [{ check: 'settings', status: 'fail', detail: reason }]),
    ]
    if (options.json) terminal.json(checks)
    else
      for (const { check, status, detail } of checks) terminal.line(`${status.padEnd(5)} ${check}: ${detail}`)
    throw new AtomicError('The other checks need an application that boots. Fix this and run doctor again.')
  },
})
