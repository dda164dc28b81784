// Code that Atomic's own packages share. It is outside the compatibility promise, and may change in any release.
export { PathPattern, spellingsOf } from './routing/path-pattern.ts'
