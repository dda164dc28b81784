import { defineBuiltIn } from '../built-in.ts'
import { FIELDS_ARGUMENT, parseFields } from '../make/fields.ts'
import { migrationFile, modelFile, conflictingTable } from '../make/model.ts'
import { Name } from '../make/names.ts'
import { controllerFiles } from '../make/resource/controllers.ts'
import { pageFiles } from '../make/resource/pages.ts'
import { describeResource } from '../make/resource/resource.ts'
import { routeFiles } from '../make/resource/routes.ts'
import { testFile } from '../make/resource/tests.ts'
import { FORCE_OPTION, writeScaffold, type Scaffold } from '../make/scaffold.ts'

export default defineBuiltIn({
  name: 'make/resource',
  about: 'Writes a model with its migration, pages, API and tests, behind sign-in.',
  args: { name: { about: 'In the singular, such as Post.' }, fields: FIELDS_ARGUMENT },
  options: FORCE_OPTION,
  run({ project, args, options: { force }, terminal }) {
    const resource = describeResource(new Name(args.name), parseFields(args.fields), project.appFolder)
    const { name, slug } = resource
    const routes = routeFiles(project.root, resource)
    const scaffold: Scaffold = {
      files: {
        ...migrationFile(project.root, { ...resource, owned: true }),
        ...modelFile({ ...resource, owned: true }),
        ...controllerFiles(resource),
        ...routes.files,
        ...pageFiles(resource),
        ...testFile(resource),
      },
      wiring: routes.wiring,
      conflict(app) {
        const route = app.router.all().find(({ path }) => new RegExp(`^(/api)?/${slug}(/|$)`, 'i').test(path))
        return route ? `the route ${route.toString()}` : conflictingTable(app, name)
      },
      next: `Run "atomic migrations/migrate", then sign in and open /${slug}.`,
    }
    return writeScaffold(scaffold, { project, force, terminal })
  },
})
