import { existsSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'
import { hasTool, runTool } from '../process/tools.ts'
import { sourceFiles } from '../project/files.ts'
import { linkDependencies } from '../project/link-dependencies.ts'

// The build goes here first. It is as deep as dist/, so source maps stay right, and file watchers skip hidden folders.
const DRAFT = '.dist'

export default defineBuiltIn({
  name: 'build',
  about: 'Type-checks the application and compiles it to dist/.',
  async run({ project: { root }, terminal }) {
    if (!hasTool(root, 'tsc') || !existsSync(join(root, 'tsconfig.json')) || sourceFiles(root).length === 0) {
      throw new AtomicError(
        'Building needs the sources, tsconfig.json and TypeScript. Run it where the development dependencies are installed.',
      )
    }
    const [draft, dist] = [join(root, DRAFT), join(root, 'dist')]
    rmSync(draft, { recursive: true, force: true })
    if (!(await runTool(root, ['tsc', '--outDir', DRAFT, '--noEmitOnError']))) {
      throw new AtomicError('The build failed, and dist/ is as it was. Fix the errors above.')
    }
    rmSync(dist, { recursive: true, force: true })
    renameSync(draft, dist)
    linkDependencies(root)
    terminal.line('Built dist/.')
  },
})
