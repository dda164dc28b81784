import type { Field } from '../fields.ts'
import type { Name } from '../names.ts'

/** Words that JavaScript, the templates or the generated files have their own use for. */
const NO_VARIABLE = new Set(
  `changes form heading line status target api app arguments asset assets auth await block body capture case catch class const continue debugger default
  delete dir do else enum error errors eval expect export extends false field fields finally flash for function head
  hive if implements import in include instanceof interface it lang languages layout let new nonce null old other
  package page path private protected public req res return route site static super switch t test theme this throw true
  try typeof url user var visitor void while with yield`.split(/\s+/),
)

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
}

export function describeResource(name: Name, fields: Field[]): Resource {
  const one = NO_VARIABLE.has(name.camel) ? 'record' : name.camel
  return { name, fields, Class: name.className, one, slug: name.plural.kebab }
}
