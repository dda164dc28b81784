/** What keeps two migrators from running at once. */
export interface Lock {
  /** Takes the lock if it is free, and does not wait. */
  attempt(): boolean | Promise<boolean>
  /** Throws if the lock has been lost. Needed only where the work could go on without it. */
  confirm?(): Promise<void>
  release(): unknown
}
