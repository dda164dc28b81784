import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const executablePath = [
  process.env.CHROMIUM_PATH ?? '',
  ...(process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name))),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
].find((path) => existsSync(path))

if (!executablePath) {
  const notice = 'No Chromium was found on PATH or in CHROMIUM_PATH'
  if (process.env.CI) throw new Error(`${notice}, and CI does not skip browser tests.`)
  process.stderr.write(`${notice}, so the browser tests are skipped.\n`)
}

/** `describe`, or `describe.skip` on a machine with no browser. */
export const describeBrowser = executablePath ? describe : describe.skip

export function launchBrowser() {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
