import { posix } from 'node:path'
import { parseArgs } from 'node:util'
import { create } from './create.js'
import { Refusal } from './programs.js'
import { upgrade } from './upgrade/upgrade.js'

const USAGE = `Usage: create-atomic-app <folder> [--pnpm] [--no-install]
       create-atomic-app --upgrade <folder> [--starter] [--resolved <file>]... [--no-install]

Writes a new Atomic application into an empty or new folder, and installs its packages.

  --pnpm        Manages the new application with pnpm in place of npm.
  --upgrade     Moves an application to this release, and lists the starter's files that have changed.
  --starter     With --upgrade: also takes those changes, in the files that you have not edited.
  --resolved    With --upgrade: takes your version of a listed file as final, and stops listing it.
  --no-install  Only writes the files.`

/** @param {string[]} words */
export async function main(words) {
  const { values, positionals } = parse(words)
  if (values.help) return console.log(USAGE)
  const [folder] = positionals
  if (!folder || positionals.length > 1) throw new Refusal(`Name one folder.\n\n${USAGE}`)
  if ((values.starter || values.resolved) && !values.upgrade)
    throw new Refusal(`--${values.starter ? 'starter' : 'resolved'} needs --upgrade.\n\n${USAGE}`)
  if (values.pnpm && values.upgrade)
    throw new Refusal('Leave out --pnpm: an upgrade uses the package manager that the application has.')

  const install = !values['no-install']
  const resolved = (values.resolved ?? []).map((file) => posix.normalize(file.replaceAll('\\', '/')))
  if (values.upgrade) await upgrade(folder, { install, takeStarter: Boolean(values.starter), resolved })
  else create(folder, { install, manager: values.pnpm ? 'pnpm' : 'npm' })
}

/** @param {string[]} args */
function parse(args) {
  const flag = /** @type {const} */ ({ type: 'boolean' })
  const options = {
    help: { ...flag, short: 'h' },
    'no-install': flag,
    pnpm: flag,
    resolved: /** @type {const} */ ({ type: 'string', multiple: true }),
    starter: flag,
    upgrade: flag,
  }
  try {
    return parseArgs({ args, allowPositionals: true, options })
  } catch (error) {
    throw new Refusal(`${/** @type {Error} */ (error).message.split('. ')[0]}.\n\n${USAGE}`)
  }
}
