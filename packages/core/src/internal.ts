// Code that Atomic's own packages share. It is outside the compatibility promise, and may change in any release.
export { PathPattern, spellingsOf } from './routing/path-pattern.ts'
export { Batcher } from './async/batcher.ts'
export { finishesWithin, within } from './async/deadline.ts'
export { packageManagerOf } from './plugins/package-manager.ts'
export { CustomDriver, type DriverKind } from './drivers/custom-driver.ts'
export { cookieValues } from './http/cookies.ts'
export { freezeMethods } from './http/freeze-methods.ts'
