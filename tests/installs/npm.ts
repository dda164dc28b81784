import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { makeFolder } from '../support/folder.ts'

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url))

/** A newcomer's shell: nothing of the checkout, or of the npm and Jest that run these tests. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NODE_(ENV|PATH|OPTIONS)|JEST_|INIT_CWD|pnpm_|npm_(?!config_(registry|cache|userconfig)))/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

/** Put before a command, this gives it the repository's pnpm and none of its other tools. */
export const WITH_PNPM = `PATH="${pnpmFolder()}:$PATH"`

function pnpmFolder() {
  const folder = makeFolder()
  writeFileSync(join(folder, 'pnpm'), `#!/bin/sh\nexec "${REPOSITORY}/node_modules/.bin/pnpm" "$@"\n`, {
    mode: 0o755,
  })
  return folder
}

/** Resolves to the output, or rejects with it. */
export async function sh(cwd: string, line: string) {
  try {
    const { stdout, stderr } = await promisify(execFile)('sh', ['-c', line], { cwd, env: environment })
    return stdout + stderr
  } catch (error: any) {
    throw new Error(`${line}\n${error.stdout}${error.stderr}`)
  }
}

/** Packs the built packages. Resolves to their tarballs by folder name. */
export async function pack(filter: string) {
  const folder = makeFolder()
  await sh(REPOSITORY, `node_modules/.bin/pnpm ${filter} pack --pack-destination "${folder}"`)
  const files = readdirSync(folder).filter((file) => file.endsWith('.tgz'))
  return new Map(files.map((file) => [file.replace(/^atomicjs-|-\d.*/g, ''), join(folder, file)]))
}

/** Runs `npm start` for as long as `visit` takes. */
export async function whileServing(cwd: string, env: object, visit: (url: string) => Promise<void>) {
  // A group of its own, as npm does not pass signals on.
  const npm = spawn('npm', ['start'], { cwd, env: { ...environment, PORT: '0', ...env }, detached: true })
  const closed = once(npm, 'close')
  let output = ''
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [npm.stdout, npm.stderr]) {
      stream.on('data', (text) => {
        const [, address] = /running at (\S+)\n/.exec((output += text)) ?? []
        if (address) resolve(address)
      })
    }
    void closed.then(() => reject(new Error(output)))
  })
  try {
    await visit(url)
  } finally {
    process.kill(-npm.pid!, 'SIGTERM')
    await closed
  }
}
