import type { z } from '@atomicjs/config'
import { parseForm } from '../body/form-fields.ts'

type Fields = Record<string, unknown>
type Definition = z.core.$ZodTypes['_zod']['def']

/**
 * Gives the fields of a form or query the shape that a schema asks for, where their text cannot say it:
 * one ticked box is still a list, and numbered fields may be a list or a record.
 */
export function fitFields(schema: z.core.$ZodType, value: unknown): unknown {
  const definition = definitionOf(schema)
  switch (definition.type) {
    case 'array':
      return asList(value)?.map((item) => fitFields(definition.element, item)) ?? value
    case 'tuple':
      return asList(value)?.map((item, index) => fitIfKnown(definition.items[index], item)) ?? value
    case 'record':
      return isNested(value) ? mapFields(value, (_, inner) => fitFields(definition.valueType, inner)) : value
    case 'object':
      if (!isNested(value)) return value
      return mapFields(value, (name, inner) =>
        fitIfKnown(
          Object.hasOwn(definition.shape, name) ? definition.shape[name] : definition.catchall,
          inner,
        ),
      )
    case 'intersection':
      return fitFields(definition.right, fitFields(definition.left, value))
    case 'union': {
      const candidates = definition.options.filter((option) => couldDescribe(option, value))
      return candidates.length === 1 ? fitIfKnown(candidates[0], value) : value
    }
    default:
      return value
  }
}

/**
 * Express keeps `tags[]` and `filter[name]` in a query as keys of that very spelling. This nests them, except
 * where the schema names the key as it was sent, or has no field for it.
 */
export function nestBrackets(schema: z.core.$ZodType, query: Fields): Fields {
  const names = fieldNamesOf(schema)
  const bracketed = Object.keys(query).filter((key) => key.indexOf('[') > 0 && !names.includes(key))
  const nested = new Set(bracketed.map(baseOf).filter((name) => names.includes(name)))
  if (nested.size === 0) return query

  const isNestable = (key: string): boolean =>
    nested.has(key) || (bracketed.includes(key) && nested.has(baseOf(key)))
  const pairs = Object.entries(query)
    .filter(([key]) => isNestable(key))
    .flatMap(([key, values]) => [values].flat().map((value): [string, string] => [key, String(value)]))
  const rest = Object.entries(query).filter(([key]) => !isNestable(key))
  return { ...Object.fromEntries(rest), ...parseForm(new URLSearchParams(pairs).toString()) }
}

/** Looks through `optional`, `default`, `transform` and the like, to the schema that first meets the input. */
function definitionOf(schema: z.core.$ZodType): Definition {
  const definition = (schema as z.ZodType).def as Definition
  if ('innerType' in definition) return definitionOf(definition.innerType)
  if (definition.type === 'pipe') return definitionOf(definition.in)
  return definition.type === 'lazy' ? definitionOf(definition.getter()) : definition
}

function fieldNamesOf(schema: z.core.$ZodType): string[] {
  const definition = definitionOf(schema)
  if (definition.type === 'intersection') return [definition.left, definition.right].flatMap(fieldNamesOf)
  if (definition.type === 'union') return definition.options.flatMap(fieldNamesOf)
  return definition.type === 'object' ? Object.keys(definition.shape) : []
}

/** Rules an option of a union out by its fixed values alone, so that no check of the user's runs twice. */
function couldDescribe(schema: z.core.$ZodType, value: unknown): boolean {
  const definition = definitionOf(schema)
  if (definition.type === 'literal') return (definition.values as unknown[]).includes(value)
  if (definition.type === 'enum') return (Object.values(definition.entries) as unknown[]).includes(value)
  if (definition.type === 'null' || definition.type === 'undefined')
    return value === null || value === undefined
  if (definition.type !== 'object') return true
  return (
    isNested(value) &&
    Object.entries(definition.shape).every(
      ([name, field]) =>
        value[name] === undefined ||
        definitionOf(field).type !== 'literal' ||
        couldDescribe(field, value[name]),
    )
  )
}

function fitIfKnown(schema: z.core.$ZodType | undefined, value: unknown): unknown {
  return schema ? fitFields(schema, value) : value
}

function asList(value: unknown): unknown[] | undefined {
  if (typeof value === 'string') return value === '' ? [] : [value]
  if (Array.isArray(value)) return value as unknown[]
  return isNested(value) && Object.keys(value).every((key) => /^\d+$/.test(key))
    ? Object.values(value)
    : undefined
}

/** Middleware may have put a date or a file among the fields, and those are left whole. */
function isNested(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null
}

function mapFields(fields: Fields, fit: (name: string, value: unknown) => unknown): Fields {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, fit(name, value)]))
}

function baseOf(key: string): string {
  return key.slice(0, key.indexOf('['))
}
