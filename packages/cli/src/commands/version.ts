import { defineBuiltIn } from '../built-in.ts'
import { VERSION } from '../version.ts'

export default defineBuiltIn({
  name: 'version',
  about: "Prints the framework's version.",
  options: { json: { type: 'boolean', about: "Prints JSON, with Node's version too." } },
  run({ options, terminal }) {
    if (options.json) terminal.json({ atomic: VERSION, node: process.versions.node })
    else terminal.line(`Atomic ${VERSION}`)
  },
})
