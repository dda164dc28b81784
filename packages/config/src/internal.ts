// Code that Atomic's own packages share. It is outside the compatibility promise, and may change in any release.
// `atomic help` loads this file, so it must not import zod.
export { appFolderOf, DEFAULT_APP_FOLDER } from './app-folder.ts'
