export interface Progress {
  update(done: number, total?: number): void
  finish(): void
}

/** How a command talks to the person who ran it. Control characters in text are never sent as they are. */
export interface Terminal {
  /** Whether someone is there to answer questions. */
  readonly interactive: boolean
  /** A line on standard output. */
  line(text?: string): void
  /** A line on standard error. */
  warn(text: string): void
  /** Aligned columns, headed by the rows' keys. `empty` is printed when there are no rows. */
  table(rows: readonly object[], empty?: string): void
  json(value: unknown): void
  /** Returns if the person agrees or `force` is set, and throws otherwise, naming `--force`. */
  confirm(question: string, force?: boolean): Promise<void>
  /** Throws when nobody is there to answer. */
  ask(question: string, options?: { secret?: boolean }): Promise<string>
  /** Drawn on a terminal only. */
  progress(label: string): Progress
}
