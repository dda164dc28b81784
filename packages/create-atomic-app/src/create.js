import {
  accessSync,
  constants,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { readManifest, writeManifest } from './manifest.js'
import { Refusal, run } from './programs.js'
import { TEMPLATE, writeTemplate } from './template.js'

const USAGE = `Usage: create-atomic-app <folder> [--no-install]

Writes a new Atomic application into an empty or new folder, and installs its packages with npm.`

/** @param {string[]} words */
export function create(words) {
  const { values, positionals } = parse(words)
  if (values.help) return console.log(USAGE)
  const [typed] = positionals
  if (!typed || positionals.length > 1) throw new Refusal(`Name one folder.\n\n${USAGE}`)

  const folder = resolve(typed)
  const before = claim(folder)
  try {
    if (existsSync(TEMPLATE)) cpSync(fileURLToPath(TEMPLATE), folder, { recursive: true })
    else writeTemplate(folder)
    personalize(folder)
  } catch (error) {
    // So that the same command can be tried again.
    for (const name of readdirSync(folder).filter((each) => !before.includes(each))) {
      rmSync(join(folder, name), { recursive: true })
    }
    throw error
  }

  if (!values['no-install']) {
    console.log('Installing packages…')
    run(
      ['npm', 'install', '--include=dev', '--no-audit', '--no-fund'],
      folder,
      `The files are written; run it again in ${typed}.`,
    )
  }
  console.log(
    `Your application is ready:\n\n  cd ${/^[\w./-]+$/.test(typed) ? typed : JSON.stringify(typed)}\n  npm run dev`,
  )
}

/** @param {string[]} args */
function parse(args) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: { help: { type: 'boolean', short: 'h' }, 'no-install': { type: 'boolean' } },
    })
  } catch (error) {
    throw new Refusal(`${/** @type {Error} */ (error).message.split('. ')[0]}.\n\n${USAGE}`)
  }
}

/**
 * Makes sure of an empty folder, in which a new git repository does not count. Returns what it holds.
 * @param {string} folder
 * @returns {string[]}
 */
function claim(folder) {
  try {
    mkdirSync(folder, { recursive: true })
    accessSync(folder, constants.W_OK)
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error)
    throw new Refusal(`Cannot write to the folder ${folder} (${code}). Choose another place.`)
  }
  const names = readdirSync(folder)
  if (names.every((name) => name === '.git' || name === '.DS_Store')) return names
  throw new Refusal(`${folder} is not empty, and nothing was changed. Name a new or empty folder.`)
}

/** @param {string} folder */
function personalize(folder) {
  const name =
    basename(folder)
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 100) || 'app'
  writeManifest(folder, { ...readManifest(folder), name })
  renameSync(join(folder, 'gitignore'), join(folder, '.gitignore'))
  writeFileSync(
    join(folder, 'README.md'),
    `# ${name}

A web application on Atomic.

| Command | What it does |
|---|---|
| \`npm run dev\` | Serves with debug on, and reloads when a file changes. |
| \`npm start\` | Migrates and serves, with the queue worker and the scheduler. |
| \`npm test\`, \`npm run lint\` | Check it. |
| \`npm run build\` | Compiles to \`dist/\`. After it, \`npm prune --omit=dev\` leaves what production needs. |
| \`npx atomic help\` | Lists the generators and other commands. |

The framework's manual is in \`docs/\`: start with the [tutorial](docs/tutorial.md).

The framework's packages are in \`vendor/\`. Commit them: they are not on the npm registry.
`,
  )
}
