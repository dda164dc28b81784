import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { readManifest, writeManifest } from './manifest.js'
import { PACKAGE_MANAGERS } from './package-managers.js'
import { Refusal, run } from './programs.js'
import { copyTemplate } from './template.js'
import { PACKAGE_INDEX, withPnpmOverrides } from './vendor.js'

const PNPM_WORKSPACE = `packages:
  - plugins/*

# The framework's dependencies ship prebuilt binaries, so none needs its install script.
strictDepBuilds: false

# The framework is not on the npm registry, where pnpm would otherwise look for it.
autoInstallPeers: false
`

/** @param {string} typed The folder. @param {{ install: boolean, manager: 'npm' | 'pnpm' }} options */
export function create(typed, { install, manager }) {
  const folder = resolve(typed)
  const before = requireEmptyFolder(folder)
  try {
    copyTemplate(folder)
    personalize(folder)
    if (manager === 'pnpm') {
      const index = JSON.parse(readFileSync(join(folder, PACKAGE_INDEX), 'utf8'))
      writeFileSync(join(folder, 'pnpm-workspace.yaml'), withPnpmOverrides(PNPM_WORKSPACE, index))
    }
  } catch (error) {
    // So that the same command can be tried again.
    for (const name of readdirSync(folder).filter((each) => !before.includes(each))) {
      rmSync(join(folder, name), { recursive: true })
    }
    throw error
  }

  if (install) {
    console.log('Installing packages…')
    run(PACKAGE_MANAGERS[manager].install, folder, `The files are written; run it again in ${typed}.`)
  }
  console.log(
    `Your application is ready:\n\n  cd ${/^[\w./-]+$/.test(typed) ? typed : JSON.stringify(typed)}\n  ${manager} run dev`,
  )
}

/**
 * Creates the folder if need be, and returns what it holds. A new git repository counts as empty.
 * @param {string} folder
 * @returns {string[]}
 */
function requireEmptyFolder(folder) {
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
[Upgrading](docs/upgrading.md) says how to move to a later release.
`,
  )
}
