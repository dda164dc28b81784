import { defineBuiltIn } from '../built-in.ts'

export default defineBuiltIn({
  name: 'routes',
  about: 'Lists the routes with their names and middleware.',
  args: { filter: { about: 'Keeps routes whose path, name or action holds this text.', optional: true } },
  options: { json: { type: 'boolean', about: 'Prints JSON.' } },
  async run({ project, args: { filter = '' }, options, terminal }) {
    const { router } = await project.boot('http')
    const rows = router
      .all()
      .map((route) => ({
        methods: route.methods,
        path: route.path,
        name: route.options.name ?? null,
        action: route.actionName,
        middleware: router.middlewareOf(route),
      }))
      .filter(({ path, name, action }) =>
        [path, name, action].some((text) => text?.toLowerCase().includes(filter.toLowerCase())),
      )
      .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path))

    if (options.json) return terminal.json(rows)
    terminal.table(
      rows.map((row) => ({ ...row, methods: row.methods.join('|') })),
      filter ? `No route matches "${filter}".` : 'There are no routes yet. Add one to routes/web.ts.',
    )
  },
})
