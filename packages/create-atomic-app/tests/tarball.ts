import { execFileSync } from 'node:child_process'
import { makeFolder } from '../../../tests/support/folder.ts'

/** A package as npm packs it. */
export function makeTarball(manifest: object, files: Record<string, string> = {}) {
  const entries = Object.entries({ 'package.json': JSON.stringify(manifest), ...files })
  const cwd = makeFolder(Object.fromEntries(entries.map(([path, text]) => [`package/${path}`, text])))
  return execFileSync('tar', ['-czf', '-', 'package'], { cwd })
}
