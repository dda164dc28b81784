import { AtomicError } from '@atomicjs/errors'
import type { Field } from '../fields.ts'
import type { Name } from '../names.ts'

/** Words that JavaScript, the templates or the generated files have their own use for. */
const NO_VARIABLE = new Set(
  `api app arguments asset assets auth autocomplete autofocus await block body capture case catch changes
  class const continue createApp csrfField debugger default delete dir do else enum error errors eval
  exact expect export extends false field fields finally flash for form function head heading hint hive
  i18n if implements import in include inputmode instanceof interface it lang languages layout let line
  new nonce null old optional other package page path private protected public req res return route site
  static status super switch t target test theme this throw true try type typeof undefined url user var
  visitor void while with yield`.split(/\s+/),
)

/** MySQL's 64 characters, less a test's table prefix and `_user_id_foreign`. */
const MAX_TABLE = 35

/** The names that a resource's files share. */
export interface Resource {
  name: Name
  fields: Field[]
  /** `BlogPost` */
  Class: string
  /** `blogPost` */
  one: string
  /** `blog-posts`, in paths and route names. */
  slug: string
  /** The folder of its pages in the theme. */
  views: string
  appFolder: string
}

export function describeResource(name: Name, fields: Field[], appFolder: string): Resource {
  const table = name.plural.snake
  if (table.length > MAX_TABLE) {
    throw new AtomicError(
      `The keys of a table named ${table} would be too long for MySQL. Choose a name whose table has up to ${MAX_TABLE} characters.`,
    )
  }
  const one = NO_VARIABLE.has(name.camel) ? 'record' : name.camel
  const slug = name.plural.kebab
  // Whatever is in a theme's assets/ is served to anyone.
  const views = slug === 'assets' ? 'asset-pages' : slug
  return { name, fields, Class: name.className, one, slug, views, appFolder }
}
