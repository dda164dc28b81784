import { z } from '@atomicjs/core'

export type JsonSchema = z.core.JSONSchema.JSONSchema

const PREFIX = '#/components/schemas/'

const ERROR = z.object({
  error: z.object({
    status: z.string(),
    code: z.int(),
    text: z.string(),
    trace: z.string().nullable(),
    fields: z.record(z.string(), z.array(z.string())).optional().describe('Messages by field, in a 422.'),
  }),
})

/** Turns zod schemas into JSON Schema, and collects the named and recursive ones as components. */
export class Schemas {
  readonly components: Record<string, JsonSchema> = {}
  readonly #originals = new Map<string, string>()
  readonly error = this.convert(ERROR, 'output', 'Error')

  /** A request's schema is read from its input side: before defaults and transforms. */
  convert(schema: z.ZodType, io: 'input' | 'output', name?: string): JsonSchema {
    const {
      $schema: _dialect,
      $defs = {},
      ...root
    } = z.toJSONSchema(schema, {
      io,
      unrepresentable: 'any',
      override({ zodSchema, jsonSchema }) {
        if (zodSchema instanceof z.ZodDate) Object.assign(jsonSchema, { type: 'string', format: 'date-time' })
        // zod's own limits on every integer say nothing about the API.
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum
      },
    })
    // zod's references are relative to the schema, and OpenAPI's to the whole document.
    const parts = new Map<string, [string, JsonSchema]>(
      Object.entries($defs).map(([id, part]) => [`#/$defs/${id}`, [id, part]]),
    )
    const rootName = name ?? (JSON.stringify([root, $defs]).includes('"$ref":"#"') ? 'Recursive' : undefined)
    if (rootName) parts.set('#', [rootName, root])

    const targets = new Map([...parts].map(([ref, [id, part]]) => [ref, this.#nameFor(id, part, parts)]))
    const relink = (part: JsonSchema): JsonSchema =>
      JSON.parse(JSON.stringify(part), (key, value: unknown) =>
        key === '$ref' && typeof value === 'string' ? PREFIX + targets.get(unescapePointer(value)) : value,
      ) as JsonSchema
    for (const [ref, [, part]] of parts) this.components[targets.get(ref) as string] = relink(part)
    return rootName ? { $ref: PREFIX + targets.get('#') } : relink(root)
  }

  /** A schema that was seen before keeps its name. A different schema of the same name gets a number. */
  #nameFor(id: string, part: JsonSchema, parts: Map<string, unknown>): string {
    const base = id.replace(/^__schema\d*/, 'Recursive').replace(/[^\w.-]/g, '_')
    const own = JSON.stringify(part)
    // Two schemas that read alike may still refer to different ones.
    const original = own.includes('"$ref"') ? own + JSON.stringify([...parts]) : own
    for (let number = 1; ; number++) {
      const name = number === 1 ? base : `${base}${number}`
      if ((this.#originals.get(name) ?? original) !== original) continue
      this.#originals.set(name, original)
      return name
    }
  }
}

/** The schema itself, where this one only refers to it. */
export function resolve(schema: JsonSchema, components: Record<string, JsonSchema>): JsonSchema {
  return components[schema.$ref?.slice(PREFIX.length) ?? ''] ?? schema
}

function unescapePointer(ref: string): string {
  return ref.replaceAll('~1', '/').replaceAll('~0', '~')
}
