import { AtomicError } from '@atomicjs/errors'

/** A template that does not compile, or that threw. The message starts with its file and line. */
export class TemplateError extends AtomicError {
  constructor(
    readonly file: string,
    readonly line: number,
    problem: string,
    cause: unknown,
  ) {
    super(`${file}:${line}: ${problem}`, { cause })
    // As a stack frame, the place gets a source excerpt on the debug page.
    this.stack = `${this.name}: ${this.message}\n    at template (${file}:${line}:1)`
  }
}
