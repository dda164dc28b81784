import type { App } from '../app.ts'

/** What a driver of any kind may have besides its contract. */
export interface DriverLifecycle {
  /** Rejects while the driver cannot work. `doctor`, the panel and the readiness check call it. */
  ping?(): unknown
  /** Called once at shutdown, after running requests and jobs have ended. */
  close?(): unknown
}

/** Makes an application's own driver. It is listed under `drivers` in a config file, and called once. */
export type DriverFactory<Contract> = (
  app: App,
) => (Contract & DriverLifecycle) | Promise<Contract & DriverLifecycle>
