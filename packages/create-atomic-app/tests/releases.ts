// Miniature releases of a framework, with the real create-atomic-app. npm installs them with no registry.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { makeFolder } from '../../../tests/support/folder.ts'
import { TABLE_SOURCE } from '../src/package-managers.js'
import { recordStarter } from '../src/starter-record.js'
import { makeTarball } from './tarball.ts'

const TOOLS = fileURLToPath(new URL('../../../node_modules/.bin', import.meta.url))
const ENV = {
  PATH: `${TOOLS}:${process.env.PATH}`,
  HOME: process.env.HOME,
  npm_config_offline: 'true',
  pnpm_config_offline: 'true',
}

interface Contents {
  files: Record<string, string>
  /** Each package, with the others that it depends on. */
  packages: Record<string, string[]>
  scripts?: Record<string, string>
  /** What each package's index.js holds. */
  code?: string
}

/** Returns a function that starts that release's binary. */
export function makeRelease(version: string, { files, packages, scripts, code = version }: Contents) {
  const template: Record<string, string | Buffer> = { ...files, gitignore: 'node_modules/\n/storage/\n' }
  const index = {}
  for (const [name, others] of Object.entries(packages)) {
    const [file, needs] = [`atomicjs-${name}-${version}.tgz`, others.map((other) => `@atomicjs/${other}`)]
    const dependencies = Object.fromEntries(needs.map((other) => [other, `^${version}`]))
    template[`vendor/${file}`] = makeTarball(
      { name: `@atomicjs/${name}`, version, dependencies },
      { 'index.js': code, 'bin/atomic.js': "import(process.cwd() + '/boot.mjs')" },
    )
    index[`@atomicjs/${name}`] = { file, needs }
  }
  const installed = ['@atomicjs/core', ...index['@atomicjs/core'].needs]
  const dependencies = Object.fromEntries(installed.map((name) => [name, `file:vendor/${index[name].file}`]))
  template['package.json'] = JSON.stringify({
    private: true,
    workspaces: ['plugins/*'],
    scripts,
    dependencies,
  })
  template['vendor/packages.lock'] = JSON.stringify(index)

  const folder = makeFolder(
    Object.fromEntries(Object.entries(template).map(([path, text]) => [`template/${path}`, text])),
  )
  const record = recordStarter(join(folder, 'template'), version)
  writeFileSync(join(folder, 'template/vendor/starter.lock'), JSON.stringify(record))
  for (const name of ['bin', 'src'])
    cpSync(new URL(`../${name}`, import.meta.url), join(folder, name), { recursive: true })
  cpSync(TABLE_SOURCE, join(folder, 'package-managers.json'))

  return (cwd: string, line: string, env = {}) => {
    const args = [join(folder, 'bin/create-atomic-app.js'), ...line.split(' ')]
    const child = spawn(process.execPath, args, { cwd, env: { ...ENV, ...env }, detached: true })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    return Object.assign(
      once(child, 'close').then(([code]) => ({ code, output })),
      { child },
    )
  }
}

/** An application's folder, with what a user does there. */
export class Folder {
  constructor(readonly root: string) {}

  sh(line: string) {
    return execFileSync('sh', ['-c', line], { cwd: this.root, env: ENV, encoding: 'utf8', stdio: 'pipe' })
  }

  read(file: string) {
    return readFileSync(join(this.root, file), 'utf8')
  }

  /** Null deletes. */
  write(files: Record<string, string | Buffer | null>) {
    for (const [file, content] of Object.entries(files)) {
      const path = join(this.root, file)
      mkdirSync(dirname(path), { recursive: true })
      if (content === null) rmSync(path, { recursive: true })
      else writeFileSync(path, content)
    }
    return this
  }

  commit(files: Record<string, string | Buffer | null> = {}) {
    this.write(files).sh(
      'git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Work --allow-empty',
    )
    return this
  }

  editManifest(change: (manifest: any) => unknown, indent = '  ') {
    const manifest = JSON.parse(this.read('package.json'))
    change(manifest)
    return this.commit({ 'package.json': JSON.stringify(manifest, null, indent) })
  }

  /** Every folder, file and link outside .git, with checksums. */
  fingerprint() {
    return this.sh('find . -name .git -prune -o -type f -exec cksum {} + -o -print | sort')
  }

  copy() {
    const copy = new Folder(join(makeFolder(), 'My Site'))
    this.sh(`cp -a . "${copy.root}"`)
    return copy
  }
}
