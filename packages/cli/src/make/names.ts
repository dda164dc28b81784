import { AtomicError } from '@atomicjs/errors'

/** One name in the spellings that generated code needs. */
export class Name {
  readonly #words: string[]

  /** `suffix` is dropped if it was typed: `PostController` and `post` name the same controller. */
  constructor(typed: string, suffix = '') {
    if (!/^[a-z][a-z\d]*([_-][a-z\d]+)*$/i.test(typed) || typed.length > 48) {
      throw new AtomicError(
        `${JSON.stringify(typed.slice(0, 60))} cannot be used as a name. Use up to 48 ASCII letters, digits, - and _, starting with a letter, as in BlogPost.`,
      )
    }
    const words = typed
      .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
      .toLowerCase()
      .split(/[_-]/)
    this.#words = words.length > 1 && words.at(-1) === suffix ? words.slice(0, -1) : words
  }

  get pascal(): string {
    return this.#words.map(capitalize).join('')
  }

  get camel(): string {
    return this.pascal.charAt(0).toLowerCase() + this.pascal.slice(1)
  }

  get kebab(): string {
    return this.#words.join('-')
  }

  get snake(): string {
    return this.#words.join('_')
  }

  /** `blog post` */
  get words(): string {
    return this.#words.join(' ')
  }

  /** `Blog post` */
  get label(): string {
    return capitalize(this.words)
  }
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
