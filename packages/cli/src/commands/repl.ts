import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { start } from 'node:repl'
import { PassThrough } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { listModules } from '@atomicjs/config'
import type { App } from '@atomicjs/core'
import { defineBuiltIn } from '../built-in.ts'

export default defineBuiltIn({
  name: 'repl',
  about: 'Opens a JavaScript prompt with the booted app and its models.',
  async run({ project, terminal }) {
    const app = await project.boot()
    const scope = { ...(await modelsOf(app)), app }
    Object.assign(globalThis, scope)
    if (!terminal.interactive) return evaluateInput()

    terminal.line(`In scope: ${Object.keys(scope).join(', ')}. await works. Ctrl-D leaves.`)
    const server = start({ prompt: 'atomic> ', useGlobal: true })
    server.setupHistory(join(app.paths.storage, '.repl_history'), () => undefined)
    await once(server, 'exit')
  },
})

async function modelsOf(app: App): Promise<object> {
  const files = [...listModules(app.paths.toCode(join(app.paths.app, 'models'))).values()]
  const modules = await Promise.all(files.map((file) => import(pathToFileURL(file).href) as Promise<object>))
  return Object.fromEntries(
    modules.flatMap((each) => Object.entries(each)).filter(([name]) => name !== 'default'),
  )
}

/** A line at a time, up to the first error. Node's REPL would run on, and leave, without waiting for an `await`. */
async function evaluateInput(): Promise<void> {
  const input = new PassThrough()
  const server = start({
    input,
    output: process.stdout,
    prompt: '',
    terminal: false,
    useGlobal: true,
    ignoreUndefined: true,
    writer(value: unknown) {
      if (value instanceof Error) process.exitCode = 1
      return inspect(value)
    },
  })
  let left = false
  for await (const line of createInterface({ input: process.stdin })) {
    await new Promise<void>((resolve) => {
      server.displayPrompt = () => resolve()
      server.removeAllListeners('exit').once('exit', () => {
        left = true
        resolve()
      })
      input.write(`${line}\n`)
    })
    if (left || process.exitCode) return
  }
}
