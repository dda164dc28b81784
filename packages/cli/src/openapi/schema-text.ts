import { resolve, type JsonSchema } from './schemas.ts'

type Components = Record<string, JsonSchema>

export interface FieldRow {
  name: string
  type: string
  required: boolean
  notes: string
}

const MAX_DEPTH = 4
const LIMITS = {
  minLength: 'min length',
  maxLength: 'max length',
  minimum: 'at least',
  maximum: 'at most',
  exclusiveMinimum: 'above',
  exclusiveMaximum: 'below',
  minItems: 'min items',
  maxItems: 'max items',
  default: 'default',
}

/** A schema's fields for a table, nested ones as `author.name` and `tags[].id`. */
export function fieldRows(given: JsonSchema, components: Components, path: string[] = []): FieldRow[] {
  const schema = resolve(given, components)
  if (path.length >= MAX_DEPTH) return []
  if (isSchema(schema.items)) {
    return fieldRows(schema.items, components, [...path.slice(0, -1), `${path.at(-1) ?? ''}[]`])
  }
  return Object.entries(schema.properties ?? {}).flatMap(([name, field]) => {
    if (!isSchema(field)) return []
    const row = rowOf([...path, name].join('.'), field, schema.required?.includes(name) ?? false)
    // A schema that holds itself is spelled out once.
    const recursive = given.$ref !== undefined && JSON.stringify(field).includes(`"${given.$ref}"`)
    return [row, ...(recursive ? [] : fieldRows(field, components, [...path, name]))]
  })
}

export function rowOf(name: string, schema: JsonSchema, required: boolean): FieldRow {
  const limits = Object.entries(LIMITS).flatMap(([key, label]) =>
    schema[key] === undefined ? [] : `${label} ${JSON.stringify(schema[key])}`,
  )
  return {
    name,
    type: typeOf(schema),
    required,
    notes: [schema.description, limits.join(', ')].filter(Boolean).join(' '),
  }
}

export function typeOf(schema: JsonSchema): string {
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const])
  const choices = schema.anyOf ?? schema.oneOf
  if (schema.$ref) return schema.$ref.split('/').at(-1) ?? ''
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ')
  if (choices) return choices.map(typeOf).join(' | ')
  if (isSchema(schema.items)) return `list of ${typeOf(schema.items)}`
  return schema.format ?? [schema.type ?? 'any'].flat().join(' | ')
}

function isSchema(value: unknown): value is JsonSchema {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
