import { existsSync, readFileSync, writeFileSync } from 'node:fs'

/** With `--write`, saves generated text. Otherwise fails the process if the committed file differs. */
export function keepCurrent(file, text, command) {
  if (process.argv.includes('--write')) return writeFileSync(file, text)
  const committed = existsSync(file) ? readFileSync(file, 'utf8') : ''
  if (committed === text) return

  const [before, after] = [committed, text].map((each) => new Set(each.split('\n')))
  const removed = [...before].filter((line) => !after.has(line)).map((line) => `- ${line}`)
  const added = [...after].filter((line) => !before.has(line)).map((line) => `+ ${line}`)
  console.error(
    [`${file} is out of date. If the change is meant, run "${command}".`, ...removed, ...added]
      .slice(0, 30)
      .join('\n'),
  )
  process.exitCode = 1
}
