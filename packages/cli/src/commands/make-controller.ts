import { defineGenerator } from '../make/generator.ts'
import { Name } from '../make/names.ts'

export default defineGenerator({
  name: 'make/controller',
  about: 'Writes a controller.',
  example: 'Report',
  scaffold(typed, appFolder) {
    const { pascal, kebab } = new Name(typed, 'controller')
    const source = `import { Controller, type Request, type Response } from '@atomicjs/core'

export class ${pascal}Controller extends Controller {
  // For a page, call this.render('layout/${kebab}', data) instead.
  index(req: Request, res: Response): void {
    res.json({ path: req.path })
  }
}
`
    return {
      files: { [`${appFolder}/controllers/${kebab}-controller.ts`]: source },
      next: `Give it a route in routes/web.ts: router.route('GET /${kebab}', [${pascal}Controller, 'index'])`,
    }
  },
})
