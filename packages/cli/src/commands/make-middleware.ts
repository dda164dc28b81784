import { AtomicError } from '@atomicjs/errors'
import { defineGenerator } from '../make/generator.ts'
import { Name } from '../make/names.ts'
import { addEntry } from '../make/wiring.ts'

/** The same name in config/middleware.ts would replace the framework's guard with the template. */
const GUARDS = ['auth', 'guest', 'role', 'admin', 'verified', 'confirmed', 'signed']

export default defineGenerator({
  name: 'make/middleware',
  about: 'Writes middleware, and names it in config/middleware.ts.',
  example: 'RequireTeam',
  scaffold(typed, appFolder) {
    const { className, camel, kebab } = new Name(typed, 'middleware')
    if (GUARDS.includes(camel))
      throw new AtomicError(`Routes already use middleware named ${camel}. Choose another name.`)
    const file = `${appFolder}/middleware/${kebab}.ts`
    const source = `import type { Middleware, Request } from '@atomicjs/core'

export class ${className} implements Middleware {
  // True lets the request through, and false answers 403. It may be async.
  handle(req: Request): boolean {
    return req.auth.isAuthenticated()
  }
}
`
    const use = { file: 'config/middleware.ts', from: file, name: className }
    return {
      files: { [file]: source },
      wiring: [addEntry(use, /^export default \{/m, `${camel}: ${className}`)],
      next: `List it on a route as '${camel}'.`,
    }
  },
})
