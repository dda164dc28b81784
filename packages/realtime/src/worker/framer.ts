import { AtomicError } from '@atomicjs/errors'

const EMPTY = Buffer.alloc(0)

/** Collects a connection's bytes and gives them back as whole packets. */
export class Framer {
  readonly #measure: (buffer: Buffer) => number
  readonly #limit: number
  #bytes: Buffer = EMPTY
  #start = 0
  #end = 0
  #expected = 0

  constructor(measure: (buffer: Buffer) => number, limit: number) {
    this.#measure = measure
    this.#limit = limit
  }

  /** Space doubles, so a packet sent byte by byte is not copied each time. Packets given out are never overwritten. */
  push(chunk: Buffer): void {
    const held = this.#end - this.#start
    if (held === 0) return this.#use(chunk, chunk.length)
    if (this.#end + chunk.length > this.#bytes.length) {
      const larger = Buffer.alloc((held + chunk.length) * 2)
      this.#bytes.copy(larger, 0, this.#start, this.#end)
      this.#use(larger, held)
    }
    this.#end += chunk.copy(this.#bytes, this.#end)
  }

  /** The next whole packet, if there is one. Throws if the stream cannot be framed. */
  next(): Buffer | undefined {
    const held = this.#bytes.subarray(this.#start, this.#end)
    if (held.length === 0) {
      this.#use(EMPTY, 0)
      return undefined
    }
    const length = (this.#expected ||= this.#measured(held))
    if ((length || held.length) > this.#limit) {
      throw new AtomicError(
        `A packet is over the limit of ${this.#limit} bytes; raise maxPacketSize to allow it.`,
      )
    }
    if (length === 0 || length > held.length) return undefined
    this.#start += length
    this.#expected = 0
    return held.subarray(0, length)
  }

  #measured(held: Buffer): number {
    const length = this.#measure(held)
    if (Number.isInteger(length) && length >= 0) return length
    throw new AtomicError(
      `The protocol's input() returned ${String(length)}. It must return a length, or 0 to wait.`,
    )
  }

  #use(bytes: Buffer, end: number): void {
    this.#bytes = bytes
    this.#start = 0
    this.#end = end
  }
}
