/** Turns an English message with `{name}` placeholders into text for a reader. */
export type Translate = (message: string, params?: Readonly<Record<string, unknown>>) => string

/** Fills `{name}` placeholders, leaving unknown ones as they are. */
export const interpolate: Translate = (message, params) => {
  if (!params) return message
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(params, name) ? String(params[name]) : placeholder,
  )
}
