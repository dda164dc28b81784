// `version` and `help` answer from here, so this file imports nothing that they do not need.
const words = process.argv.slice(2)
const [first = 'help'] = words
const FLAGS = new Map([
  ['--help', 'help'],
  ['-h', 'help'],
  ['--version', 'version'],
  ['-v', 'version'],
])
const name = FLAGS.get(first) ?? first

async function quickAnswer(): Promise<string | undefined> {
  if (words.length > 1) return undefined
  if (name === 'version') return `Atomic ${(await import('./version.ts')).VERSION}`
  return name === 'help' ? (await import('./help/listing.ts')).cachedHelp() : undefined
}

const answer = await quickAnswer()
if (answer === undefined) {
  const { run } = await import('./run.ts')
  await run(name, words.slice(1))
} else {
  // Unlike stdout.write, console.log ignores a closed pipe.
  console.log('%s', answer)
}

export {}
