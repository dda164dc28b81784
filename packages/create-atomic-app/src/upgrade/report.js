import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Git, the compiler, the linter and Jest all ignore an application's storage/. */
const COPIES = 'storage/atomic-upgrade'

export const MERGE_FIRST = `Upgrade without --starter and commit, bring over the files that you edited from ${COPIES}/ and commit, and then try --starter again.`

/** @typedef {import('./starter-changes.js').Change} Change */

/** Saves the new version of each file that was left alone, for the user to compare. @param {string} root @param {Change[]} left */
export function saveCopies(root, left) {
  const folder = join(root, COPIES)
  try {
    rmSync(folder, { recursive: true, force: true })
    for (const { target, content, merged } of left) {
      if (!content) continue
      mkdirSync(dirname(join(folder, target)), { recursive: true })
      writeFileSync(join(folder, target), merged?.content ?? content)
    }
    if (left.some(({ content }) => content)) writeFileSync(join(folder, '.gitignore'), '*\n')
  } catch (error) {
    console.error(
      `The new versions could not be saved in ${COPIES}/: ${/** @type {Error} */ (error).message}`,
    )
  }
}

/**
 * @param {object} outcome
 * @param {string[]} outcome.fixes The security fixes, whose text names any of the starter's files that they concern.
 * @param {Change[]} outcome.taken
 * @param {Change[]} outcome.left
 * @param {string[]} outcome.pending Lines of package.json that were left.
 * @returns {string[]} Paragraphs.
 */
export function describeChanges({ fixes, taken, left, pending }) {
  const isSecurity = (/** @type {Change} */ { path }) => fixes.some((fix) => fix.includes(`\`${path}\``))
  const others = left.filter((change) => !isSecurity(change))
  const unedited = others.filter(({ edited, namedBy }) => !edited && !namedBy)
  /** @type {[string, string[]][]} */
  const sections = [
    ['Security fixes', fixes.map((fix) => `- ${fix}`)],
    ['Review these first, as the security notes name them', left.filter(isSecurity).map(describe)],
    ['Taken from the starter', taken.map(describe)],
    ['Changed in the starter, and edited by you', others.filter(({ edited }) => edited).map(describe)],
    ['Changed in the starter, and not edited by you', unedited.map(describe)],
    [
      'Removed from the starter, and still in use here',
      others.filter(({ namedBy }) => namedBy).map(describe),
    ],
    ["Changed in the starter's package.json", pending],
  ]
  const steps = stepsFor(left, pending).map((step, at) => `${at + 1}. ${step}`)
  return [
    ...sections.flatMap(([title, lines]) => (lines.length > 0 ? [[`${title}:`, ...lines].join('\n  ')] : [])),
    ...(steps.length > 0
      ? [['Your copies were left as they are. To take these changes:', ...steps].join('\n  ')]
      : []),
  ]
}

/** The steps of docs/upgrading.md that apply, in its order. @param {Change[]} left @param {string[]} pending */
function stepsFor(left, pending) {
  if (left.length === 0 && pending.length === 0) return []
  return [
    'Commit this upgrade.',
    left.some(({ edited, content }) => edited && content) &&
      `Bring over the new versions of the files that you edited, from ${COPIES}/. Resolve any conflicts, and commit.`,
    left.some(({ edited, namedBy }) => !edited && !namedBy) &&
      `Run the upgrade again with --starter, which takes the files that you have not edited. They are in ${COPIES}/ too.`,
    (pending.length > 0 || left.some(({ edited, namedBy }) => edited || namedBy)) &&
      'If a file is still listed when it is as you want it, run the upgrade with --resolved <file>.',
  ].filter(Boolean)
}

/** @param {Change} change */
function describe({ kind, target, edited, content, merged, namedBy }) {
  if (namedBy) return `${kind.padEnd(7)}  ${target} (kept for ${namedBy})`
  const ofMerge = merged?.conflicts
    ? 'the saved version marks the conflicts'
    : 'the saved version has your edits too'
  const note = merged ? ofMerge : content ? 'merge it by hand' : 'yours is kept'
  return `${kind.padEnd(7)}  ${target}${edited ? ` (${note})` : ''}`
}
