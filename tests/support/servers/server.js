import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { findProgram, KINDS } from './kinds.js'

// PostgreSQL refuses to run as root, and the others need telling, so root runs them as nobody.
const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}

/** A throw-away server on a free loopback port, with its data in a temporary folder. */
export class Server {
  #kind
  #place
  #child
  #reaper

  /** `kind` is a name in `KINDS`, or an object of the same shape. `args` are added to the command line. */
  static async launch(kind, { tls = false, durable = false, args = [] } = {}) {
    const server = new Server()
    server.#kind = KINDS[kind] ?? kind
    const missing = server.#kind.programs.find((program) => !findProgram(program))
    if (missing) throw new Error(`Starting ${server.#kind.label} needs ${missing}, which is not installed.`)
    const folder = mkdtempSync(join(tmpdir(), `atomic-${server.#kind.label.toLowerCase()}-`))
    if (user.uid) chownSync(folder, user.uid, user.gid)
    server.#place = { folder, durable, args }
    try {
      if (tls) await server.#certify()
      if (server.#kind.install) await server.#execute(server.#kind.install(server.#place))
      server.#place.port = await freePort()
      server.#writeFiles()
      await server.start()
      return server
    } catch (error) {
      await server.remove()
      throw error
    }
  }

  get url() {
    return this.#kind.url(this.#place.port)
  }

  get port() {
    return this.#place.port
  }

  /** Where its data and its Unix socket are. */
  get folder() {
    return this.#place.folder
  }

  /** The path of the self-signed certificate, which names localhost only. */
  get certificate() {
    return this.#place.tls?.cert
  }

  async start() {
    const { label, ready, stopSignal = 'SIGKILL' } = this.#kind
    const [program, ...args] = [...this.#kind.run(this.#place), ...this.#place.args]
    const child = (this.#child = spawn(findProgram(program), args.map(String), this.#options))
    let output = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => (output = (output + chunk).slice(-8000)))
    }
    // Its input closes when this process dies, however that happens, so no server is left behind.
    const script = 'read _; kill -s "$1" "$0"; kill -s CONT "$0"; sleep 1; rm -rf "$2"'
    this.#reaper = spawn('sh', ['-c', script, String(child.pid), stopSignal.slice(3), this.#place.folder], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    })

    const deadline = Date.now() + 60_000
    while (!(ready ? ready.test(output) : await accepts(this.#place.port))) {
      if (!this.running || Date.now() > deadline) throw new Error(`${label} did not start:\n${output}`)
      await sleep(20)
    }
  }

  /** Ends it abruptly, as a crash would. `start()` brings it back on the same port. */
  async stop() {
    this.#reaper?.kill()
    if (!this.running) return
    const exited = once(this.#child, 'exit')
    this.thaw()
    this.#child.kill(this.#kind.stopSignal ?? 'SIGKILL')
    await exited
  }

  /** Its port stays open, but nothing answers until `thaw()`. */
  freeze() {
    this.#signal('SIGSTOP')
  }

  thaw() {
    this.#signal('SIGCONT')
  }

  async remove() {
    await this.stop()
    rmSync(this.#place.folder, { recursive: true, force: true, maxRetries: 3 })
  }

  get running() {
    return this.#child?.exitCode === null && this.#child.signalCode === null
  }

  get #options() {
    return { ...user, cwd: this.#place.folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } }
  }

  /** PostgreSQL has a child process for each connection. */
  #signal(signal) {
    this.#child.kill(signal)
    const { stdout } = spawnSync('pgrep', ['-P', String(this.#child.pid)], { encoding: 'utf8' })
    const children = stdout?.match(/\d+/g)
    if (children) spawnSync('sh', ['-c', 'kill -s "$0" "$@"', signal.slice(3), ...children])
  }

  #writeFiles() {
    for (const [name, text] of Object.entries(this.#kind.files?.(this.#place) ?? {})) {
      const path = join(this.#place.folder, name)
      writeFileSync(path, text)
      if (user.uid) chownSync(path, user.uid, user.gid)
    }
  }

  #execute([program, ...args]) {
    return promisify(execFile)(findProgram(program), args, this.#options)
  }

  #certify() {
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(this.#place.folder, name))
    this.#place.tls = { cert, key }
    return this.#execute([
      'openssl',
      'req',
      '-x509',
      '-newkey',
      'rsa:2048',
      '-nodes',
      '-days',
      '2',
      '-subj',
      '/CN=localhost',
      '-addext',
      'subjectAltName=DNS:localhost',
      '-out',
      cert,
      '-keyout',
      key,
    ])
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

function accepts(port) {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy())
}
