// Code that Atomic's own packages share. It is outside the compatibility promise, and may change in any release.
export { mustBeSecure } from './cookie.ts'
export { holdInput, releaseInput } from './forms/held-input.ts'
export { cookiePathOf } from './cookie-path.ts'
