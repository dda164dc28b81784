import { setTimeout as sleep } from 'node:timers/promises'
import { TelegramError } from './api.ts'

const MAX_WAITING = 100

interface ChatQueue {
  tail: Promise<unknown>
  waiting: number
  readyAt: number
}

/** Takes one chat's messages in turn and at a steady pace, so that the parts of two never mix. */
export class ChatQueues {
  readonly #queues = new Map<string, ChatQueue>()
  readonly #pause: number

  constructor(pauseSeconds: number) {
    this.#pause = pauseSeconds * 1000
  }

  async run(chat: string, steps: (() => Promise<unknown>)[], signal?: AbortSignal): Promise<void> {
    const queue = this.#queues.get(chat) ?? { tail: Promise.resolve(), waiting: 0, readyAt: 0 }
    if (queue.waiting >= MAX_WAITING)
      throw new TelegramError(
        `${MAX_WAITING} messages are already waiting for this chat. Send fewer, longer ones.`,
      )
    this.#queues.set(chat, queue)
    queue.waiting++

    const turn = queue.tail.then(async () => {
      for (const step of steps) {
        const wait = queue.readyAt - performance.now()
        if (wait > 0) await sleep(wait, undefined, { signal })
        await step().finally(() => (queue.readyAt = performance.now() + this.#pause))
      }
    })
    const tail = turn.catch(() => undefined)
    queue.tail = tail
    try {
      await turn
    } finally {
      queue.waiting--
      setTimeout(() => queue.tail === tail && this.#queues.delete(chat), this.#pause).unref()
    }
  }
}
