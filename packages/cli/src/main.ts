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

// A reader that has left, such as `head`, must not stop a command half-way through its work.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}

async function quickAnswer(): Promise<string | undefined> {
  if (words.length > 1) return undefined
  if (name === 'version') return `Atomic ${(await import('./version.ts')).VERSION}`
  return name === 'help' ? (await import('./help/listing.ts')).rememberedHelp() : undefined
}

const answer = await quickAnswer()
if (answer === undefined) {
  // Node 22 and later keep compiled code between runs.
  const nodeModule = process.getBuiltinModule('node:module') as { enableCompileCache?(): unknown }
  nodeModule.enableCompileCache?.()
  const { run } = await import('./run.ts')
  await run(name, words.slice(1))
} else {
  process.stdout.write(`${answer}\n`)
}

export {}
