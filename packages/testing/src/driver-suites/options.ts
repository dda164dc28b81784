import type { AppOptions } from '@atomicjs/core'

/** How a driver's suite sets up the small application that each of its tests boots. */
export interface DriverSuiteOptions {
  /** Called before each test, for the variables of an empty store. `.env` and the process's are not read. */
  env?: () => AppOptions['env'] | Promise<AppOptions['env']>
  /** Plugins whose services or migrations the factory needs. `DatabasePlugin` is always there. */
  plugins?: AppOptions['plugins']
}
