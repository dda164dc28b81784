import { ValidationError, type FieldIssue } from '@atomicjs/errors'
import type { z } from '@atomicjs/config'
import type { Request } from 'express'
import { fitFields, nestBrackets } from './fit-fields.ts'
import type { Handler } from './middleware.ts'
import type { RouteOptions } from './route.ts'

const MAX_ISSUES = 100
const FORMATS: Record<string, string> = {
  email: 'Enter a valid e-mail address.',
  url: 'Enter a valid URL.',
  uuid: 'Enter a valid UUID.',
  date: 'Enter a valid date.',
  datetime: 'Enter a valid date and time.',
}

/** Parses input with a zod schema, or throws a `ValidationError` with messages fit for a form. */
export async function validate<S extends z.ZodType>(schema: S, input: unknown): Promise<z.output<S>> {
  const result = await schema.safeParseAsync(input, { error: messageFor })
  if (result.success) return result.data
  throw new ValidationError(result.error.issues.slice(0, MAX_ISSUES).map(toFieldIssue))
}

/** The step that checks a route's schemas, if it has any. */
export function validationStep(options: RouteOptions): Handler[] {
  const schemas = (['params', 'query', 'body'] as const).flatMap((part) => {
    const schema = options[part]
    return schema ? [{ part, schema }] : []
  })
  const step: Handler = async (req, _res, next) => {
    const issues: FieldIssue[] = []
    const parsed: PropertyDescriptorMap = {}
    for (const { part, schema } of schemas) {
      try {
        parsed[part] = {
          value: await validate(schema, inputOf(req, part, schema)),
          writable: true,
          configurable: true,
        }
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error
        issues.push(...error.issues)
      }
    }
    if (issues.length > 0) throw new ValidationError(issues)
    // Defined, not assigned: Express makes `query` a getter.
    Object.defineProperties(req, parsed)
    next()
  }
  return schemas.length > 0 ? [step] : []
}

function inputOf(req: Request, part: 'params' | 'query' | 'body', schema: z.ZodType): unknown {
  if (part === 'query') return fitFields(schema, nestBrackets(schema, req.query))
  return part === 'body' && req.is(['urlencoded', 'multipart']) ? fitFields(schema, req.body) : req[part]
}

function toFieldIssue(issue: z.core.$ZodIssue): FieldIssue {
  const field = issue.path.map(String).join('.') || '_'
  const { message } = issue
  if (issue.code === 'too_small') return { field, message, params: { min: issue.minimum } }
  if (issue.code === 'too_big') return { field, message, params: { max: issue.maximum } }
  if (issue.code === 'invalid_value') return { field, message, params: { values: issue.values.join(', ') } }
  return { field, message, params: issue.code === 'custom' ? issue.params : undefined }
}

/** A schema's own message wins over these. */
function messageFor(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined || issue.input === '') return 'This field is required.'
  switch (issue.code) {
    case 'too_small':
      if (issue.origin === 'string') return 'Use at least {min} characters.'
      if (issue.origin === 'array') return 'Choose at least {min}.'
      return issue.inclusive ? 'Must be {min} or more.' : 'Must be more than {min}.'
    case 'too_big':
      if (issue.origin === 'string') return 'Use at most {max} characters.'
      if (issue.origin === 'array') return 'Choose at most {max}.'
      return issue.inclusive ? 'Must be {max} or less.' : 'Must be less than {max}.'
    case 'invalid_format':
      return FORMATS[issue.format] ?? 'This is not in the expected format.'
    case 'invalid_value':
      return 'Choose one of: {values}.'
    case 'invalid_type':
      if (issue.expected === 'int') return 'Enter a whole number.'
      if (issue.expected === 'number') return 'Enter a number.'
      return issue.expected === 'string' ? 'Must be text.' : 'This value is not valid.'
    default:
      return 'This value is not valid.'
  }
}
