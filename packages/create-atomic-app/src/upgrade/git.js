import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Refusal } from '../programs.js'
import { withLf } from '../starter-record.js'

const LISTED_CHANGES = 10

/** @param {string} cwd @param {string[]} args */
function git(cwd, ...args) {
  return spawnSync('git', ['--no-optional-locks', ...args], { cwd, maxBuffer: 64 * 1024 * 1024 })
}

/** @param {string} folder @returns {boolean} */
export function isInRepository(folder) {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)))
}

/** Looks only at the application's own folder, which may be one of many in a repository. @param {string} root */
export function requireCleanTree(root) {
  if (!isInRepository(root)) return
  const { status, stdout, stderr, error } = git(
    root,
    'status',
    '--porcelain',
    '--untracked-files=normal',
    '--',
    '.',
  )
  if (status !== 0) {
    throw new Refusal(
      `${error?.message ?? String(stderr).trim()}\nNothing was changed, as git cannot say whether your work is committed. Make "git status" work there first.`,
    )
  }
  const changes = String(stdout).split('\n').filter(Boolean)
  if (changes.length === 0) return
  const more = changes.length > LISTED_CHANGES ? [`and ${changes.length - LISTED_CHANGES} more`] : []
  throw new Refusal(
    [
      'Nothing was changed, as the work tree has uncommitted changes:',
      ...[...changes.slice(0, LISTED_CHANGES), ...more].map((line) => `  ${line}`),
      'Commit or stash them, so that the upgrade is a change of its own.',
    ].join('\n'),
  )
}

/**
 * The user's version of a file with upstream's change added, and markers where the two conflict.
 * Undefined for a binary file, or if the original was never committed.
 * @param {string} root
 * @param {{ originalHash: string, yours: Buffer, upstream: Buffer }} versions
 */
export function merge(root, { originalHash, yours, upstream }) {
  const original = /^[\da-f]{40}$/.test(originalHash)
    ? git(root, 'cat-file', 'blob', originalHash)
    : undefined
  if (original?.status !== 0) return undefined
  const folder = mkdtempSync(join(tmpdir(), 'atomic-'))
  try {
    const files = { yours, original: original.stdout, upstream }
    for (const [name, bytes] of Object.entries(files))
      writeFileSync(join(folder, name), withLf(bytes), 'latin1')
    const { status, stdout } = git(folder, 'merge-file', '--stdout', ...Object.keys(files))
    // The status is the number of conflicts, up to 127.
    return status !== null && status <= 127 ? { content: stdout, conflicts: status > 0 } : undefined
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
