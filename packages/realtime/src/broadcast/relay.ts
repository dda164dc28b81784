import { randomUUID } from 'node:crypto'
import type { Bus } from './bus.ts'
import type { Notice } from './notice.ts'

const VERSION = 1

type Receiver = (notice: Notice, from: string) => void

/** Gives notices to this process at once, and to the others through a bus. */
export class Relay {
  readonly #id = randomUUID()
  readonly #bus: Bus
  readonly #report: (error: unknown) => void
  readonly #sending = new Set<Promise<unknown>>()
  #receive: Receiver | undefined
  #listening: Promise<() => void> | undefined
  #holders = 0

  constructor(bus: Bus, report: (error: unknown) => void) {
    this.#bus = bus
    this.#report = report
  }

  onNotice(receive: Receiver): void {
    this.#receive = receive
  }

  tellAll(notice: Notice): Promise<void> {
    this.#receive?.(notice, this.#id)
    return this.tellOthers(notice)
  }

  tellOthers(notice: Notice): Promise<void> {
    const sent = this.#bus.publish(JSON.stringify({ v: VERSION, from: this.#id, ...notice }))
    const settled: Promise<unknown> = sent.catch(() => undefined).then(() => this.#sending.delete(settled))
    this.#sending.add(settled)
    return sent
  }

  /** Listens for as long as anyone holds it, so that a process with no sockets does no work. */
  async hold(): Promise<() => void> {
    this.#holders++
    const listening = (this.#listening ??= this.#bus.listen((text) => this.#heard(text)))
    const release = (stop?: () => void): void => {
      if (--this.#holders > 0) return
      this.#listening = undefined
      stop?.()
    }
    try {
      const stop = await listening
      return () => release(stop)
    } catch (error) {
      release()
      throw error
    }
  }

  /** Resolves once the notices that nobody awaited have been sent. */
  async flush(): Promise<void> {
    await Promise.all(this.#sending)
  }

  #heard(text: string): void {
    try {
      const notice = JSON.parse(text) as Notice & { v: number; from: string }
      if (notice.v === VERSION && notice.from !== this.#id) this.#receive?.(notice, notice.from)
    } catch (error) {
      this.#report(error)
    }
  }
}
