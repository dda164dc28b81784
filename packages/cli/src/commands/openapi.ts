import { writeFileSync } from 'node:fs'
import { AtomicError } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'
import { buildDocument } from '../openapi/document.ts'

export default defineBuiltIn({
  name: 'openapi',
  about: 'Prints an OpenAPI 3.1 document of the API. Under "atomic dev", /api/docs shows it as a page.',
  options: {
    out: { type: 'string', about: 'Writes it to this file.' },
    all: { type: 'boolean', about: 'Includes pages too, not only routes under /api or with a schema.' },
    json: { type: 'boolean', about: 'Changes nothing: the document is always JSON.' },
  },
  async run({ project, options, terminal }) {
    const document = buildDocument(await project.boot('http'), options)
    if (!options.out) return terminal.json(document)
    try {
      writeFileSync(options.out, `${JSON.stringify(document, null, 2)}\n`)
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException
      throw new AtomicError(`Cannot write ${options.out} (${code}). Name a file in a writable folder.`, {
        cause,
      })
    }
    terminal.line(`Wrote ${options.out}.`)
  },
})
