import { HttpError } from '@atomicjs/errors'

const MAX_LENGTH = 200

/** A page's validated query parameters. Those that the page has read are kept in its links. */
export class Filters {
  readonly used: Record<string, string> = {}
  readonly #query: Readonly<Record<string, unknown>>

  constructor(query: Readonly<Record<string, unknown>>) {
    this.#query = query
  }

  text(name: string): string | undefined {
    const value = this.#query[name] ?? ''
    if (typeof value !== 'string' || value.length > MAX_LENGTH)
      throw new HttpError(400, 'The filter "{name}" must be one text of up to {max} characters.', {
        params: { name, max: MAX_LENGTH },
      })
    return value.trim() ? (this.used[name] = value.trim()) : undefined
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.text(name) as T | undefined
    if (value === undefined || choices.includes(value)) return value
    throw new HttpError(400, 'The filter "{name}" must be one of {choices}.', {
      params: { name, choices: choices.join(', ') },
    })
  }

  number(name: string): number | undefined {
    const value = this.text(name)
    if (value !== undefined && !/^\d{1,15}$/.test(value))
      throw new HttpError(400, 'The filter "{name}" must be a whole number.', { params: { name } })
    return value === undefined ? undefined : Number(value)
  }
}
