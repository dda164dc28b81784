import { AtomicError } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'
import { availableFeatures, availablePackages, resolveFeatures } from '../features/available.ts'
import { addPackages } from '../features/packages.ts'
import { wireFeature } from '../features/wire.ts'

export default defineBuiltIn({
  name: 'add',
  about: 'Installs an optional package or plugin and wires it in. With no name, lists them.',
  args: { features: { about: 'Such as postgres or telegram.', optional: true, variadic: true } },
  options: { json: { type: 'boolean', about: 'Prints the list as JSON.' } },
  async run({ project, args, options, terminal }) {
    const packages = availablePackages(project.root)
    const available = availableFeatures(project.root, packages)
    if (args.features.length === 0) {
      const rows = available.map(({ name, about }) => ({ name, about }))
      return options.json ? terminal.json(rows) : terminal.table(rows, 'There is nothing to add.')
    }

    const features = resolveFeatures(args.features, available)
    const installed = await addPackages(features, { project, packages, terminal })
    const outcomes = []
    for (const feature of features)
      outcomes.push({ feature, ...(await wireFeature(feature, project, terminal)) })

    const changed = outcomes.filter((outcome) => outcome.changed || installed)
    for (const { feature } of changed) if (feature.next) terminal.line(feature.next)
    if (outcomes.some(({ complete }) => !complete))
      throw new AtomicError('The feature is not wired in until you take the step above.')
    if (changed.length === 0)
      terminal.line(`Nothing was changed: the application has ${args.features.join(' and ')} already.`)
  },
})
