import { existsSync, realpathSync, rmdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { toJson } from '../manifest.js'
import { INSTALL, Refusal } from '../programs.js'
import { STARTER_RECORD } from '../starter-record.js'
import { SCOPE, TARBALL } from '../vendor.js'
import { entriesOf, outerWorkspace, readApplication } from './application.js'
import { isInRepository, requireCleanTree } from './git.js'
import { Journal } from './journal.js'
import { manifestFiles, upgradeManifest } from './manifests.js'
import { isLater, loadRelease, securityFixes } from './release.js'
import { describeChanges, saveCopies } from './report.js'
import { starterChanges } from './starter-changes.js'
import { runTransaction } from './transaction.js'

/**
 * @typedef {import('./application.js').Application} Application
 * @typedef {import('./release.js').Release} Release
 * @typedef {import('./starter-changes.js').Change} Change
 * @typedef {{ install: boolean, takeStarter: boolean }} Options
 */

const TSC = 'node_modules/typescript/bin/tsc'

/** Moves a stand-alone application to this release. @param {string} folder @param {Options} options */
export async function upgrade(folder, options) {
  const root = existsSync(folder) ? realpathSync(folder) : resolve(folder)
  if (new Journal(root).recover()) console.log('An earlier upgrade was cut off, and has now been undone.')

  // Before and after building the framework, which can take minutes.
  openApplication(root, options)
  const release = loadRelease()
  const application = openApplication(root, options)
  const [from, to] = [application.record.release, release.record.release]
  if (isLater(from, to))
    throw new Refusal(`The application is on ${from}, and this is the older ${to}. Nothing was changed.`)

  const changes = starterChanges(application, release)
  const taken = changes.filter((change) => !change.edited && (options.takeStarter || isManual(change)))
  const left = changes.filter((change) => !taken.includes(change))
  const {
    manifest,
    taken: takenManifest,
    pending,
  } = upgradeManifest(application, release, options.takeStarter)
  const behind = Object.fromEntries(left.map(({ path, originalHash }) => [path, originalHash]))

  /** @type {Map<string, Buffer | string | null>} */
  const files = new Map()
  if (options.install) for (const path of installOutputs(application)) files.set(path, null)
  for (const { name } of entriesOf(join(root, 'vendor'))) {
    if (SCOPE + TARBALL.exec(name)?.[1] in release.index) files.set(`vendor/${name}`, null)
  }
  for (const [path, bytes] of release.files) if (path.startsWith('vendor/')) files.set(path, bytes)
  for (const [path, text] of manifestFiles(application, release, manifest)) files.set(path, text)
  for (const { target, content } of taken) files.set(target, content ?? null)
  files.set(
    STARTER_RECORD,
    toJson({ ...release.record, manifest: takenManifest, ...(left.length > 0 && { behind }) }),
  )

  if (options.install) console.log(`Installing Atomic ${to}…`)
  await runTransaction({ root, files, steps: options.install ? stepsFor(application, options) : [] })
  for (const { target, content } of taken) if (!content) removeEmptyFolders(root, dirname(target))
  saveCopies(root, left)

  const fixes = securityFixes(String(release.files.get('docs/upgrading.md')), from)
  const paragraphs = [
    from === to ? `The application is on Atomic ${to}.` : `Upgraded from Atomic ${from} to ${to}.`,
    ...describeChanges({ fixes, taken: taken.filter((change) => !isManual(change)), left, pending }),
    ...(isInRepository(root)
      ? []
      : ['The application is not in a git repository, so there is no earlier state to go back to.']),
    `Next, read docs/upgrading.md, ${options.install ? '' : 'install, '}run "npx atomic migrations/migrate", and run your build and tests.`,
  ]
  console.log(paragraphs.join('\n\n'))
}

/** @param {string} root @param {Options} options */
function openApplication(root, { install }) {
  const application = readApplication(root)
  const outer = install && outerWorkspace(root)
  if (outer || (install && !(application.manager in INSTALL))) {
    const reason = outer ? `is a member of the workspace ${outer}` : `uses ${application.manager}`
    throw new Refusal(
      `The application ${reason}, so a failed install could not be undone. Add --no-install, and install afterwards.`,
    )
  }
  requireCleanTree(root)
  return application
}

/** @param {Change} change */
function isManual({ path }) {
  return path.startsWith('docs/')
}

/** What an install writes. Each is moved aside first, to be put back if the upgrade fails. @param {Application} application */
function installOutputs({ manager, workspaces }) {
  const written = manager === 'pnpm' ? ['pnpm-lock.yaml', 'pnpm-workspace.yaml'] : ['package-lock.json']
  return [...written, 'node_modules', ...workspaces.map((folder) => `${folder}/node_modules`)]
}

/** @param {Application} application @param {Options} options */
function stepsFor({ root, manager, manifest }, { takeStarter }) {
  const steps = [{ command: INSTALL[manager === 'pnpm' ? 'pnpm' : 'npm'], advice: 'See the messages above.' }]
  const isTypeScript = manifest.devDependencies?.typescript && existsSync(join(root, 'tsconfig.json'))
  if (takeStarter && isTypeScript) {
    steps.push({
      command: ['node', TSC, '--noEmit'],
      advice:
        "The starter's changes do not compile with the files that you edited. Upgrade without --starter, merge and commit those files, and then try again.",
    })
  }
  return steps
}

/** @param {string} root @param {string} folder */
function removeEmptyFolders(root, folder) {
  try {
    for (; folder !== '.'; folder = dirname(folder)) rmdirSync(join(root, folder))
  } catch {
    // This one still holds something.
  }
}
