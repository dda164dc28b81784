// Code that Atomic's own packages share. It is outside the compatibility promise, and may change in any release.
export { editDistance } from './edit-distance.ts'
