import { AtomicError } from '@atomicjs/errors'
import pluralize from 'pluralize'

/** Names that generated files import or use as globals, so a generated class cannot have one. */
const TAKEN =
  /^(App|Controller|Date|Middleware|MiddlewareConfig|Model|Object|Promise|Query|Request|Response|Router|TestApp|TestClient)$/

/** One name in the spellings that generated code needs. */
export class Name {
  #words: string[]

  /** `suffix` is dropped if it was typed: `PostController` and `post` name the same controller. */
  constructor(typed: string, suffix = '') {
    if (!/^[a-z][a-z\d]*([_-][a-z\d]+)*$/i.test(typed) || typed.length > 40) {
      throw new AtomicError(
        `${JSON.stringify(typed.slice(0, 60))} cannot be used as a name. Use up to 40 ASCII letters, digits, - and _, starting with a letter, as in BlogPost.`,
      )
    }
    const words = typed
      .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
      .toLowerCase()
      .split(/[_-]/)
    this.#words = words.length > 1 && words.at(-1) === suffix ? words.slice(0, -1) : words
  }

  get plural(): Name {
    const plural = new Name('name')
    plural.#words = this.#words.with(-1, pluralize.plural(this.#words.at(-1) ?? ''))
    return plural
  }

  get pascal(): string {
    return this.#words.map(capitalize).join('')
  }

  /** `pascal`, where it stands alone as the name of a class. */
  get className(): string {
    if (!TAKEN.test(this.pascal)) return this.pascal
    throw new AtomicError(
      `A class named ${this.pascal} would hide one that its file needs. Choose a longer name.`,
    )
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
