/** Configuration that cannot be used. The message lists every problem found. */
export class ConfigError extends Error {
  override name = 'ConfigError'
  /** Tells the error handler that the message is enough and a trace would only distract. */
  readonly expected = true
  readonly problems: readonly string[]

  constructor(problems: string | readonly string[], options?: ErrorOptions) {
    const list = typeof problems === 'string' ? [problems] : problems
    const heading = `The configuration has ${list.length} problems:`
    super(list.length === 1 ? list[0] : [heading, ...list].join('\n  - '), options)
    this.problems = list
  }
}
