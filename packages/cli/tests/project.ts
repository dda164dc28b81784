import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { makeFolder } from '../../../tests/support/folder.ts'

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url))
export const BINARY = join(REPOSITORY, 'packages/cli/bin/atomic.js')

const running = new Set<ChildProcess>()
afterEach(() => Promise.all([...running].map((child) => (child.kill('SIGTERM'), once(child, 'exit')))))

export async function until<T>(condition: () => T | Promise<T>, describe = () => String(condition)) {
  for (const deadline = Date.now() + 40_000; Date.now() < deadline; await setTimeout(25)) {
    const value = await condition()
    if (value) return value
  }
  throw new Error(`Still waiting for ${describe()}`)
}

interface Options {
  env?: Record<string, string>
  /** Relative to the root. */
  cwd?: string
}

/** An application in a temporary folder, with the built framework installed. */
export class TestProject {
  readonly root: string

  constructor(files: Record<string, string | Buffer> = {}, { tsx = false } = {}) {
    this.root = makeFolder(files)
    mkdirSync(this.path('node_modules'), { recursive: true })
    for (const name of ['@atomicjs', ...(tsx ? ['tsx'] : [])]) this.link(`node_modules/${name}`)
  }

  path(file: string) {
    return join(this.root, file)
  }

  link(file: string) {
    symlinkSync(join(REPOSITORY, file), this.path(file))
  }

  read(file: string) {
    return readFileSync(this.path(file), 'utf8')
  }

  write(file: string, content: string) {
    mkdirSync(dirname(this.path(file)), { recursive: true })
    writeFileSync(this.path(file), content)
  }

  spawn(command: string, args: string[], { env, cwd = '' }: Options = {}) {
    const child = spawn(command, args, {
      cwd: this.path(cwd),
      env: { PATH: process.env.PATH, HOME: process.env.HOME, PORT: '0', ...env },
    })
    running.add(child.once('exit', () => running.delete(child)))
    const output = { stdout: '', stderr: '' }
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
    const all = () => output.stdout + output.stderr
    const printed = (pattern: RegExp) =>
      until(
        () => pattern.exec(all()),
        () => `${pattern} in:\n${all()}`,
      )
    return {
      child,
      output,
      printed,
      address: async () => (await printed(/running at (\S+)/))![1]!,
      done: once(child, 'close').then(([code]) => ({ code, ...output })),
    }
  }

  start(line: string | string[], options?: Options) {
    const words = typeof line === 'string' ? line.split(' ').filter(Boolean) : line
    return this.spawn(process.execPath, [BINARY, ...words], options)
  }

  run(line: string | string[], options?: Options) {
    const { child, done } = this.start(line, options)
    child.stdin.end()
    return done
  }

  /** Runs on a pseudo-terminal, through util-linux's `script`. */
  startOnTerminal(line: string) {
    return this.spawn('script', ['-qec', `"${process.execPath}" "${BINARY}" ${line}`, '/dev/null'])
  }
}

export const testOnLinux = process.platform === 'linux' ? test : test.skip

export const fetchText = (url: string) =>
  fetch(url, { headers: { connection: 'close' } }).then(
    (response) => response.text(),
    () => undefined,
  )

/** A routes/web file that answers `/` with the value of an expression. */
export const webRoute = (expression: string) =>
  `export default (router, app) => router.route('GET /', async (req, res) => res.send(String(${expression})))`
