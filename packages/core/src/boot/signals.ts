import { constants } from 'node:os'
import type { App } from '../app.ts'
import { appSettings } from '../app-settings.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** Extra seconds after SHUTDOWN_TIMEOUT, for database and other connections to close. */
const CLOSING_SECONDS = 3
/** One Ctrl-C can arrive twice, from the terminal and from npm. A signal this soon after the first is ignored. */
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
    // Exits on the next turn of the event loop, so that code awaiting `app.stopped` can print its last line.
    void app.shutdown().then(() => setImmediate(() => process.exit(code)))
  }

  for (const signal of SIGNALS) process.on(signal, onSignal)
  return () => {
    if (firstAt === undefined) for (const signal of SIGNALS) process.off(signal, onSignal)
  }
}
