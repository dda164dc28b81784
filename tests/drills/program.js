import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** A process that a drill can signal and start again. */
export class Program {
  output = ''
  #launch
  #child
  #exited

  constructor(command, args, options) {
    this.#launch = () => spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  }

  start() {
    this.#child = this.#launch()
    this.#exited = once(this.#child, 'exit')
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.on('data', (chunk) => (this.output = (this.output + chunk).slice(-20_000)))
    }
    return this
  }

  get pid() {
    return this.#child.pid
  }

  get running() {
    return this.#child.exitCode === null && this.#child.signalCode === null
  }

  signal(name) {
    this.#child.kill(name)
  }

  /** Resolves to the exit code, after sending a signal if one is given. */
  async exit(signal) {
    if (signal) this.signal(signal)
    return (await this.#exited)[0]
  }
}
