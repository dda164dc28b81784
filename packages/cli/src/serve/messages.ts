// What the primary process and its workers say to each other.

export const WITH_WORKERS = '--with-workers'
export const RETIRE = 'atomic:retire'

export interface Ready {
  type: 'atomic:ready'
  /** The line that names the address. */
  announcement: string
  /** The worker's `SHUTDOWN_TIMEOUT`. The primary loads no settings. */
  shutdownTimeout: number
}
