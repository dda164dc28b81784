// What the primary process and its workers say to each other. After a reload the workers may be of a later release
// than the primary, so these messages, and the path of serve/worker.js, must not change.

export const WITH_WORKERS = '--with-workers'
export const RETIRE = 'atomic:retire'

export interface Ready {
  type: 'atomic:ready'
  /** The line that names the address. */
  announcement: string
  /** The worker's `SHUTDOWN_TIMEOUT`. The primary loads no settings. */
  shutdownTimeout: number
}
