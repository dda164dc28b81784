import type { Resource } from './resource.ts'

export function controllerFiles(resource: Resource): Record<string, string> {
  const start = `${resource.appFolder}/controllers/${resource.name.kebab}`
  return {
    [`${start}-controller.ts`]: webController(resource),
    [`${start}-api-controller.ts`]: apiController(resource),
  }
}

function frame({ name, Class }: Resource, suffix: string, methods: string): string {
  return `import { Controller, type Request, type Response } from '@atomicjs/core'
import type { Query } from '@atomicjs/database'
import { ${Class} } from '../models/${name.kebab}.ts'

export class ${Class}${suffix} extends Controller {
${methods}

  /** Each user reaches only their own. Anyone else's is a 404. */
  #own(): Query<${Class}> {
    return this.app.model(${Class}).where({ user_id: this.req.auth.requireUser().id })
  }
}
`
}

function webController(resource: Resource): string {
  const { name, fields, Class, one, slug, views } = resource
  const boxes = fields.filter(({ type }) => type === 'boolean').map((field) => `${field.name}: false`)
  const find = `const ${one} = await this.#own().findOrFail(req.params.id)`
  const done = (verb: string, route: string): string =>
    `req.session.flash('success', req.t('The ${name.words} was ${verb}.'))
    res.redirect(303, this.app.router.url(${route}))`
  const show = `'${slug}.show', { id: ${one}.id }`

  return frame(
    resource,
    'Controller',
    `  async index(req: Request): Promise<void> {
    const page = await this.#own().orderBy('id', 'desc').paginate({ page: req.query.page })
    this.render('${views}/index', { page })
  }

  async show(req: Request): Promise<void> {
    this.render('${views}/show', { ${one}: await this.#own().findOrFail(req.params.id) })
  }

  new(): void {
    this.render('${views}/form', { ${one}: undefined })
  }

  // The model checks its rules on saving, and a refused form goes back with its errors.
  async create(req: Request, res: Response): Promise<void> {
    const ${one} = await this.app.model(${Class}).create(req.body, { user_id: req.auth.requireUser().id })
    ${done('created', show)}
  }

  async edit(req: Request): Promise<void> {
    this.render('${views}/form', { ${one}: await this.#own().findOrFail(req.params.id) })
  }

  async update(req: Request, res: Response): Promise<void> {
    ${find}
    ${boxes.length > 0 ? `// A browser leaves an unticked box out of the form.\n    await ${one}.update({ ${boxes.join(', ')}, ...req.body })` : `await ${one}.update(req.body)`}
    ${done('saved', show)}
  }

  async delete(req: Request, res: Response): Promise<void> {
    ${find}
    await ${one}.delete()
    ${done('deleted', `'${slug}.index'`)}
  }`,
  )
}

function apiController(resource: Resource): string {
  const { Class, one, slug } = resource
  const find = `const ${one} = await this.#own().findOrFail(req.params.id)`
  return frame(
    resource,
    'ApiController',
    `  async index(req: Request, res: Response): Promise<void> {
    res.json(await this.#own().orderBy('id', 'desc').paginate({ page: req.query.page, perPage: req.query.perPage }))
  }

  async show(req: Request, res: Response): Promise<void> {
    res.json(await this.#own().findOrFail(req.params.id))
  }

  async create(req: Request, res: Response): Promise<void> {
    const ${one} = await this.app.model(${Class}).create(req.body, { user_id: req.auth.requireUser().id })
    res.status(201).location(\`/api/${slug}/\${${one}.id}\`).json(${one})
  }

  async update(req: Request, res: Response): Promise<void> {
    ${find}
    res.json(await ${one}.update(req.body))
  }

  async delete(req: Request, res: Response): Promise<void> {
    ${find}
    await ${one}.delete()
    res.status(204).end()
  }`,
  )
}
