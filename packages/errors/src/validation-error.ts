import { HttpError } from './http-error.ts'
import { interpolate, type Translate } from './interpolate.ts'

export interface FieldIssue {
  field: string
  /** In English, with `{name}` placeholders, so that it can serve as a translation key. */
  message: string
  params?: Readonly<Record<string, unknown>>
}

/** Input that was refused, field by field: `new ValidationError({ email: 'This address is taken.' })`. */
export class ValidationError extends HttpError {
  readonly issues: readonly FieldIssue[]
  /** The finished messages for each field. */
  readonly fields: Readonly<Record<string, string[]>>

  constructor(issues: readonly FieldIssue[] | Readonly<Record<string, string>>, t: Translate = interpolate) {
    const list: readonly FieldIssue[] = Array.isArray(issues)
      ? issues
      : Object.entries(issues).map(([field, message]) => ({ field, message: message as string }))
    const fields = new Map<string, string[]>()
    for (const { field, message, params } of list) {
      fields.set(field, [...(fields.get(field) ?? []), t(message, params)])
    }
    super(422, [...fields].map(([field, messages]) => `${field}: ${messages.join(' ')}`).join(' '))
    this.issues = list
    this.fields = Object.fromEntries(fields)
  }
}
