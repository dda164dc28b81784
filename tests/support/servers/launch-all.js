import { findProgram, KINDS } from './kinds.js'
import { Server } from './server.js'

/** Starts each installed server whose TEST_*_URL is unset, and resolves to them by that variable. */
export async function launchAll() {
  const wanted = Object.entries(KINDS).filter(([, { variable }]) => !process.env[variable])
  const installed = wanted.filter(([, { label, programs, variable }]) => {
    const missing = programs.find((program) => !findProgram(program))
    if (!missing) return true
    const notice = `${missing} is not installed and ${variable} is not set`
    if (process.env.CI) throw new Error(`${notice}, and CI does not skip the ${label} tests.`)
    process.stderr.write(`${notice}, so the ${label} tests are skipped.\n`)
    return false
  })

  const results = await Promise.allSettled(installed.map(([name]) => Server.launch(name)))
  const failed = results.find(({ status }) => status === 'rejected')
  if (!failed) return new Map(installed.map(([, { variable }], index) => [variable, results[index].value]))
  for (const { value } of results) await value?.remove()
  throw failed.reason
}
