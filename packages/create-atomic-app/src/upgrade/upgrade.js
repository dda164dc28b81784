import { existsSync, mkdtempSync, realpathSync, rmdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { toJson } from '../manifest.js'
import { PACKAGE_MANAGERS } from '../package-managers.js'
import { Refusal } from '../programs.js'
import { STARTER_RECORD } from '../starter-record.js'
import { SCOPE, TARBALL } from '../vendor.js'
import { entriesOf, outerWorkspace, readApplication } from './application.js'
import { starterChecks } from './checks.js'
import { chooseChanges, isManual } from './choose-changes.js'
import { isInRepository, requireCleanTree } from './git.js'
import { Journal } from './journal.js'
import { manifestFiles, upgradeManifest } from './manifests.js'
import { isLater, loadRelease, securityFixes } from './release.js'
import { describeChanges, saveCopies } from './report.js'
import { runTransaction } from './transaction.js'

/**
 * @typedef {import('./application.js').Application} Application
 * @typedef {{ install: boolean, takeStarter: boolean, resolved: string[] }} Options
 */

/** Those whose install has been shown to be undoable. */
const INSTALLS_WITH = ['npm', 'pnpm']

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

  const { taken, left } = chooseChanges(application, release, options)
  const { manifest, taken: takenManifest, pending } = upgradeManifest(application, release, options)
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
  const storage = mkdtempSync(join(tmpdir(), 'atomic-'))
  try {
    await runTransaction({ root, files, steps: stepsFor(application, options, storage) })
  } finally {
    rmSync(storage, { recursive: true, force: true })
  }
  for (const { target, content } of taken) if (!content) removeEmptyFolders(root, dirname(target))
  saveCopies(root, left)

  const fixes = securityFixes(String(release.files.get('docs/upgrading.md')), from)
  const fromStarter = taken.filter((change) => !isManual(change))
  const paragraphs = [
    from === to ? `The application is on Atomic ${to}.` : `Upgraded from Atomic ${from} to ${to}.`,
    ...describeChanges({ fixes, taken: fromStarter, left, pending }),
    ...(fromStarter.length > 0 && !options.install
      ? ['With --no-install, the result was not checked to compile or boot.']
      : []),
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
  if (outer || (install && !INSTALLS_WITH.includes(application.manager))) {
    const reason = outer ? `is a member of the workspace ${outer}` : `uses ${application.manager}`
    throw new Refusal(
      `The application ${reason}, so a failed install could not be undone. Add --no-install, and install afterwards.`,
    )
  }
  requireCleanTree(root)
  return application
}

/** What an install writes. Each is moved aside first, to be put back if the upgrade fails. @param {Application} application */
function installOutputs({ manager, workspaces }) {
  return [
    ...PACKAGE_MANAGERS[manager].files,
    'node_modules',
    ...workspaces.map((folder) => `${folder}/node_modules`),
  ]
}

/** @param {Application} application @param {Options} options @param {string} storage */
function stepsFor(application, { install, takeStarter }, storage) {
  if (!install) return []
  return [
    { command: PACKAGE_MANAGERS[application.manager].install, advice: 'See the messages above.' },
    ...(takeStarter ? starterChecks(application, storage) : []),
  ]
}

/** @param {string} root @param {string} folder */
function removeEmptyFolders(root, folder) {
  try {
    for (; folder !== '.'; folder = dirname(folder)) rmdirSync(join(root, folder))
  } catch {
    // This one still holds something.
  }
}
