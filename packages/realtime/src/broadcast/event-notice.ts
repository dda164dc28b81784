import { AtomicError } from '@atomicjs/errors'
import { checkChannelName } from '../sockets/channel-rules.ts'
import type { Notice } from './notice.ts'

const MAX_BYTES = 256 * 1024
const MAX_EVENT_NAME = 100

/** The notice for a broadcast, holding the text that clients get so that it is serialized only once. */
export function eventNotice(channel: string, event: string, data: unknown): Notice {
  checkChannelName(channel)
  if (typeof event !== 'string' || event === '' || event.length > MAX_EVENT_NAME) {
    throw new AtomicError(`A broadcast needs an event name of 1 to ${MAX_EVENT_NAME} characters.`)
  }
  const frame = JSON.stringify({ $: 'event', channel, event, data })
  if (Buffer.byteLength(frame) > MAX_BYTES) {
    throw new AtomicError(
      `The broadcast ${event} is over ${MAX_BYTES} bytes; send an id, and let clients fetch the rest.`,
    )
  }
  return { type: 'event', channel, frame }
}
