import { defineBuiltIn } from '../built-in.ts'
import { FIELDS_ARGUMENT, parseFields } from '../make/fields.ts'
import { migrationFile, modelFile, conflictingTable } from '../make/model.ts'
import { Name } from '../make/names.ts'
import { FORCE_OPTION, writeScaffold, type Scaffold } from '../make/scaffold.ts'

export default defineBuiltIn({
  name: 'make/model',
  about: 'Writes a model and the migration of its table.',
  args: { name: { about: 'In the singular, such as Post.' }, fields: { ...FIELDS_ARGUMENT, optional: true } },
  options: {
    migration: { type: 'boolean', default: true, about: 'Use --no-migration for a table that exists.' },
    ...FORCE_OPTION,
  },
  run({ project, args, options: { migration, force }, terminal }) {
    const subject = {
      name: new Name(args.name),
      fields: parseFields(args.fields),
      owned: false,
      appFolder: project.appFolder,
    }
    const withTable: Scaffold = {
      files: { ...modelFile(subject), ...migrationFile(project.root, subject) },
      conflict: (app) => conflictingTable(app, subject.name),
      next: 'Run "atomic migrations/migrate" to make its table.',
    }
    return writeScaffold(migration ? withTable : { files: modelFile(subject) }, { project, force, terminal })
  },
})
