import { randomUUID } from 'node:crypto'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import type { App } from '../app.ts'
import { appSettings } from '../app-settings.ts'
import { loggingSettings } from '../log/logging-settings.ts'

export async function preflight(app: App): Promise<void> {
  checkRuntime(process.versions)
  await checkWritable(app.paths.storage)
  if (app.settings(loggingSettings).driver !== 'stdout') await checkWritable(app.paths.logs)
  if (app.production) checkKeys(app)
}

export function checkRuntime({ node, icu, openssl }: Partial<NodeJS.ProcessVersions>): void {
  const [major = 0, minor = 0] = String(node).split('.').map(Number)
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
    throw new AtomicError(
      `Atomic does not run on Node ${node}; install 20.19, 22.12 or anything later in those lines, or 24.`,
    )
  }
  if (!icu || !openssl) {
    throw new AtomicError(
      `This Node was built without ${icu ? 'OpenSSL' : 'ICU'}; install an official build.`,
    )
  }
}

/** A real write, because permission bits say nothing of a read-only or full disk. */
async function checkWritable(folder: string): Promise<void> {
  const probe = join(folder, `.write-check-${randomUUID()}`)
  try {
    await mkdir(folder, { recursive: true })
    await writeFile(probe, '')
    await rm(probe)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    throw new AtomicError(
      `Cannot write to ${folder} (${code}); make it a folder this user can write to, or set STORAGE_PATH to one.`,
      { cause },
    )
  }
}

function checkKeys(app: App): void {
  const { key, encryptionKey } = app.settings(appSettings)
  const missing = [key ? [] : 'APP_KEY', encryptionKey ? [] : 'APP_ENCRYPTION_KEY'].flat()
  if (missing.length > 0) {
    throw new AtomicError(
      `Production needs ${missing.join(' and ')}; run "atomic init/key", or set them in the environment.`,
    )
  }
}
