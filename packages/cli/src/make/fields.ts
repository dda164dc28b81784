import { AtomicError } from '@atomicjs/errors'
import { Name } from './names.ts'

/** How one type of field is written in each generated file. */
interface Kind {
  column: string
  typeScript: string
  cast?: string
  rules: string[]
  /** What the API takes and sends. */
  zod: string
  /** Further arguments of the theme's field partial. */
  input?: string
  /** Two values as code, for tests. */
  samples: [string, string]
}

const KINDS = {
  string: {
    column: 'string',
    typeScript: 'string',
    rules: ['rule.string()', 'rule.maxLength(255)'],
    zod: 'z.string()',
    samples: ["'First'", "'Second'"],
  },
  text: {
    column: 'text',
    typeScript: 'string',
    rules: ['rule.string()', 'rule.maxLength(20_000)'],
    zod: 'z.string()',
    samples: ["'Some text.'", "'Other text.'"],
  },
  integer: {
    column: 'integer',
    typeScript: 'number',
    cast: 'integer',
    rules: ['rule.min(-2_147_483_648)', 'rule.max(2_147_483_647)'],
    zod: 'z.int()',
    input: "type: 'number'",
    samples: ['1', '2'],
  },
  number: {
    column: 'double',
    typeScript: 'number',
    cast: 'number',
    rules: [],
    zod: 'z.number()',
    input: "inputmode: 'decimal'",
    samples: ['1.5', '2.5'],
  },
  boolean: {
    column: 'boolean',
    typeScript: 'boolean',
    cast: 'boolean',
    rules: [],
    zod: 'z.boolean()',
    samples: ['true', 'false'],
  },
  date: {
    column: 'date',
    typeScript: 'string',
    rules: ['rule.date()', 'rule.maxLength(10)'],
    zod: 'z.iso.date()',
    input: "type: 'date'",
    samples: ["'2030-01-01'", "'2030-02-02'"],
  },
  datetime: {
    column: 'datetime',
    typeScript: 'Date',
    cast: 'datetime',
    rules: [],
    zod: 'z.iso.datetime({ offset: true })',
    input: "type: 'datetime-local', hint: t('In UTC.')",
    samples: ["'2030-01-01T09:00:00.000Z'", "'2030-02-02T10:00:00.000Z'"],
  },
} satisfies Record<string, Kind>

export interface Field extends Kind {
  name: string
  label: string
  type: keyof typeof KINDS
  optional: boolean
}

const MAX_FIELDS = 50
/** Columns that are always there, and members of `Model`. */
const RESERVED =
  /^(id|user_id|created_at|updated_at|constructor|delete|fill|load|refresh|related|save|update|validate)$/

export const FIELDS_ARGUMENT = {
  about: `Each is name:type or name:type:optional. Types: ${Object.keys(KINDS).join(', ')}.`,
  variadic: true,
} as const

/** Reads words such as `title:string` and `note:text:optional`. */
export function parseFields(words: string[]): Field[] {
  if (words.length > MAX_FIELDS)
    throw new AtomicError(`Give at most ${MAX_FIELDS} fields, and add the rest by hand.`)
  const fields = words.map(parseField)
  const twice = fields.find(({ name }, index) => fields.findIndex((other) => other.name === name) < index)
  if (twice) throw new AtomicError(`The field ${twice.name} is given twice. Remove one.`)
  return fields
}

function parseField(word: string): Field {
  const [typed = '', type = 'string', ...flags] = word.split(':')
  const { snake: name, label } = new Name(typed)
  if (!Object.hasOwn(KINDS, type) || !['', 'optional'].includes(flags.join(':'))) {
    throw new AtomicError(`"${word}" is not a field. ${FIELDS_ARGUMENT.about}`)
  }
  if (RESERVED.test(name))
    throw new AtomicError(`A model has "${name}" already. Leave it out, or name the field otherwise.`)
  if (name === 'then')
    throw new AtomicError(
      'A record with a field named "then" looks like a promise. Name the field otherwise.',
    )
  const kind = type as Field['type']
  // An unticked box is false, so a boolean is never missing.
  return { ...KINDS[kind], name, label, type: kind, optional: flags[0] === 'optional' && kind !== 'boolean' }
}

/** Whether a new record must be given it. */
export function isRequired({ optional, type }: Field): boolean {
  return !optional && type !== 'boolean'
}
