import { access, constants, readdir, stat, statfs } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { fail, ok, warn, type Finding, type CheckContext } from './finding.ts'

const LOW_DISK_MB = 500
const MAX_ENTRIES = 1000

export async function checkFiles(context: CheckContext): Promise<Finding[]> {
  return [await checkEnvFile(context), ...(await checkStorage(context))]
}

async function checkEnvFile({ app, production }: CheckContext): Promise<Finding> {
  const stats = await stat(join(app.paths.root, '.env')).catch(() => undefined)
  if (!stats) return ok('.env', 'There is none, so settings come from the environment.')
  return production && process.platform !== 'win32' && stats.mode & 0o006
    ? warn('.env', 'Every user of this machine can open it. Run "chmod 600 .env".')
    : ok('.env', 'Found.')
}

async function checkStorage({ app }: CheckContext): Promise<Finding[]> {
  const { storage, public: served } = app.paths
  const findings: Finding[] = []
  // The boot has tried the folder itself. A command once run as root leaves things inside that others cannot write.
  for (const name of await readdir(storage)) {
    const path = name === 'lost+found' ? undefined : await firstUnwritable(join(storage, name))
    if (path)
      findings.push(
        fail(
          'storage',
          `This user cannot write to ${path}. Give ${storage} to the site's user with chown -R.`,
        ),
      )
  }
  if ((storage + sep).startsWith(served + sep))
    findings.push(
      fail('storage', 'It is inside the public folder, so anyone can download it. Move STORAGE_PATH out.'),
    )
  const { bavail, bsize } = await statfs(storage)
  const free = Math.round((bavail * bsize) / 1e6)
  if (free < LOW_DISK_MB)
    findings.push(
      warn('storage', `Only ${free} MB are free. Make room, for instance with "atomic logs/rotate".`),
    )
  return findings.length > 0 ? findings : [ok('storage', `${storage} is writable.`)]
}

/** The path itself or, in a folder, one of its entries, such as today's log. */
async function firstUnwritable(path: string): Promise<string | undefined> {
  const names = await readdir(path).catch(() => [])
  for (const each of [path, ...names.slice(-MAX_ENTRIES).map((name) => join(path, name))]) {
    try {
      await access(each, constants.R_OK | constants.W_OK)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return each
    }
  }
  return undefined
}
