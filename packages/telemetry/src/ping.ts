import type { App } from '@atomicjs/core'
import { within } from '@atomicjs/core/internal'
import { messageOf } from './outage.ts'

/** How one entry of `app.health` answered. */
export interface Ping {
  name: string
  ok: boolean
  ms: number
  error: string | null
}

export function pingAll(app: App, timeout: number): Promise<Ping[]> {
  return Promise.all(
    [...app.health].map(async ([name, ping]) => {
      const began = performance.now()
      const error = await within(timeout, ping).then(
        () => null,
        (thrown: unknown) => app.log.redactor.text(messageOf(thrown)),
      )
      return { name, ok: error === null, ms: performance.now() - began, error }
    }),
  )
}
