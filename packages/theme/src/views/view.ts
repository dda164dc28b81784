import { AtomicError, escapeHtml } from '@atomicjs/errors'
import type { Theme } from '../theme.ts'
import type { Runtime } from './compile.ts'
import { TemplateError } from './template-error.ts'

const MAX_DEPTH = 64

const orNothing = (value: unknown): unknown => value ?? ''
const HTML = { filterFunction: orNothing, escapeFunction: (value: unknown) => escapeHtml(String(value)) }
const TEXT = { filterFunction: orNothing, escapeFunction: String }

/** One page being rendered, with its layouts and partials. */
export class View implements Runtime {
  readonly globals: object
  readonly config: Runtime['config']
  readonly #theme: Theme
  readonly #stack: object[] = []

  constructor(theme: Theme) {
    this.#theme = theme
    this.globals = theme.themes.globals.scopeFor(theme)
    this.config = theme.options.escape === false ? TEXT : HTML
  }

  /** Renders with the data of the template that is running, if there is one. */
  partial(name: string, data: object): string {
    const outer = this.#stack.at(-1)
    return this.render(name, outer ? { ...outer, ...data } : data, {})
  }

  render(name: string, data: object, options: object): string {
    if (this.#stack.length >= MAX_DEPTH) {
      throw new AtomicError(`Templates nest over ${MAX_DEPTH} deep at "${name}". Does it include itself?`)
    }
    const { templates } = this.#theme.themes
    const filepath = templates.require(this.#theme.folder, name)
    const template = templates.compiled(filepath)
    this.#stack.push(data)
    try {
      return template.call(this, data, Object.assign({}, options, { filepath }))
    } finally {
      this.#stack.pop()
    }
  }

  RuntimeErr(error: unknown, _source: string, line: number, file: string): never {
    const { status, name, message = String(error) } = Object(error) as Partial<Error> & { status?: unknown }
    // A TemplateError already names the innermost template, and an error with a status must keep it for the
    // response.
    if (error instanceof TemplateError || typeof status === 'number') throw error
    const unknown = name === 'ReferenceError' ? /^(\S+) is not defined$/.exec(message)?.[1] : undefined
    const hint = unknown ? `. Pass it to the template, or write it.${unknown} if it is optional.` : ''
    throw new TemplateError(file, line, message + hint, error)
  }
}
