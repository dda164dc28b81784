import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { AtomicError } from '@atomicjs/errors'
import { mapStackTraces } from '../process/stack-traces.ts'
import { filesUnder, modifiedAt, sourceFiles } from './files.ts'
import { linkDependencies } from './link-dependencies.ts'

const SCRIPT = /\.([cm]?)[jt]s$/

/** Chooses between the build and the sources, and readies this process to import from the choice. */
export async function prepareCodeFolder(root: string): Promise<string> {
  const dist = join(root, 'dist')
  const sources = sourceFiles(root).filter((file) => SCRIPT.test(file))
  // The compiler copies the JSON files that the code imports.
  const built = filesUnder(dist, '').filter((file) => SCRIPT.test(file) || file.endsWith('.json'))
  const hasTypeScript = sources.some((file) => file.endsWith('ts'))

  if (hasTypeScript && !isCurrent(root, sources, built)) {
    if (await registerTsx(root)) return root
    if (built.length === 0) {
      throw new AtomicError(
        'This application is not built, and tsx is not installed to run its TypeScript. Run "npm run build" where the development dependencies are installed.',
      )
    }
  }
  mapStackTraces()
  const plainJavaScript = !hasTypeScript && sources.some((file) => /^(config|routes)\//.test(file))
  if (built.length === 0 || plainJavaScript) return root
  try {
    linkDependencies(root)
  } catch {
    // The folder is read-only, so the links that `atomic build` made are used.
  }
  return dist
}

function isCurrent(root: string, sources: string[], built: string[]): boolean {
  const outputs = new Set(built)
  if (!sources.every((file) => outputs.has(file.replace(SCRIPT, '.$1js')))) return false
  // Going through the built files also notices deleted sources, and those imported from outside the source folders.
  return built.every((file) => {
    const source = modifiedAt(join(root, file.replace(SCRIPT, '.$1ts'))) ?? modifiedAt(join(root, file))
    // File times are coarse, so an edit just after the build can have the same one.
    return source !== undefined && source < (modifiedAt(join(root, 'dist', file)) ?? 0)
  })
}

async function registerTsx(root: string): Promise<boolean> {
  let api: string
  try {
    // Only require() can resolve from another folder, but register() works only in tsx's ES build.
    api = createRequire(join(root, 'package.json'))
      .resolve('tsx/esm/api')
      .replace(/\.cjs$/, '.mjs')
  } catch {
    return false
  }
  const tsx = (await import(pathToFileURL(api).href)) as { register(options: object): unknown }
  // Without a tsconfig.json named here, tsx would use the working directory's.
  const tsconfig = join(root, 'tsconfig.json')
  tsx.register({ tsconfig: modifiedAt(tsconfig) !== undefined && tsconfig })
  return true
}
