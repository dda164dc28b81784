import { constants } from 'node:os'
import type { App } from '../app.ts'
import { appSettings } from '../app-settings.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** Time for connections to close after requests and jobs have had theirs. */
const CLOSING_SECONDS = 3
/** A terminal and a parent such as npm each send the same Ctrl-C. */
const REPEAT_MS = 1000

/** Shuts down on a signal, and exits by a deadline or on a second one. Returns a function that stops watching. */
export function watchSignals(app: App, isService: () => boolean): () => void {
  let firstAt: number | undefined

  const onSignal = (signal: (typeof SIGNALS)[number]): void => {
    const interrupted = 128 + constants.signals[signal]
    if (firstAt !== undefined) return Date.now() - firstAt > REPEAT_MS ? process.exit(interrupted) : undefined
    firstAt = Date.now()
    const code = isService() ? 0 : interrupted
    const seconds = app.settings(appSettings).shutdownTimeout + CLOSING_SECONDS
    setTimeout(() => {
      app.log.error(`Shutdown did not finish in ${seconds} s, so the process exits now.`)
      process.exit(1)
    }, seconds * 1000)
    // The next turn, so that code awaiting `app.stopped` can print its last line.
    void app.shutdown().then(() => setImmediate(() => process.exit(code)))
  }

  for (const signal of SIGNALS) process.on(signal, onSignal)
  return () => {
    if (firstAt === undefined) for (const signal of SIGNALS) process.off(signal, onSignal)
  }
}
