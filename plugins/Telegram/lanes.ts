import { setTimeout as sleep } from 'node:timers/promises'
import { TelegramError } from './api.ts'

const MAX_WAITING = 100

interface Lane {
  tail: Promise<unknown>
  waiting: number
  readyAt: number
}

/** Takes one chat's messages in turn and at a steady pace, so that the parts of two never mix. */
export class Lanes {
  readonly #lanes = new Map<string, Lane>()
  readonly #pause: number

  constructor(pauseSeconds: number) {
    this.#pause = pauseSeconds * 1000
  }

  async run(chat: string, steps: (() => Promise<unknown>)[], signal?: AbortSignal): Promise<void> {
    const lane = this.#lanes.get(chat) ?? { tail: Promise.resolve(), waiting: 0, readyAt: 0 }
    if (lane.waiting >= MAX_WAITING)
      throw new TelegramError(
        `${MAX_WAITING} messages are already waiting for this chat. Send fewer, longer ones.`,
      )
    this.#lanes.set(chat, lane)
    lane.waiting++

    const turn = lane.tail.then(async () => {
      for (const step of steps) {
        const wait = lane.readyAt - performance.now()
        if (wait > 0) await sleep(wait, undefined, { signal })
        await step().finally(() => (lane.readyAt = performance.now() + this.#pause))
      }
    })
    const tail = turn.catch(() => undefined)
    lane.tail = tail
    try {
      await turn
    } finally {
      lane.waiting--
      setTimeout(() => lane.tail === tail && this.#lanes.delete(chat), this.#pause).unref()
    }
  }
}
