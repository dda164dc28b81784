import { randomUUID } from 'node:crypto'

const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/
const PER_MILLISECOND = 0x1000

export function isJobId(id: unknown): id is string {
  return typeof id === 'string' && ID.test(id)
}

/** Version 7 UUIDs: known before the job is stored, hard to guess, and sorting in the order they were made. */
export class JobIds {
  #time = 0
  #count = 0
  #start = ''

  next(now: number): string {
    if (now > this.#time || ++this.#count === PER_MILLISECOND) {
      this.#time = Math.max(now, this.#time + 1)
      this.#count = 0
      const hex = this.#time.toString(16).padStart(12, '0')
      this.#start = `${hex.slice(0, 8)}-${hex.slice(8)}-7`
    }
    return this.#start + this.#count.toString(16).padStart(3, '0') + randomUUID().slice(18)
  }
}
