import { AtomicError, escapeHtml } from '@atomicjs/errors'

/** True prints the name alone. False, null and undefined leave the attribute out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>

const NAME = /^[a-z][\w:.-]*$/i

/** One line of HTML. `content` must be safe already. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  let html = `<${name}`
  for (const key of Object.keys(attributes)) {
    const value = attributes[key]
    if (value === undefined || value === null || value === false) continue
    if (!NAME.test(key))
      throw new AtomicError(`${JSON.stringify(key)} cannot name an attribute of <${name}>.`)
    html += value === true ? ` ${key}` : ` ${key}="${escapeHtml(String(value))}"`
  }
  return content === undefined ? `${html}>\n` : `${html}>${content}</${name}>\n`
}

/** JSON that cannot end, or change the parsing of, the `<script>` it stands in. */
export function scriptJson(data: unknown): string {
  return (JSON.stringify(data) ?? 'null').replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
