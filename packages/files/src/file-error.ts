import { HttpError } from '@atomicjs/errors'

export type FileErrorCode =
  | 'ambiguous'
  | 'encoding'
  | 'syntax'
  | 'format'
  | 'encrypted'
  | 'damaged'
  | 'too_large'
  | 'no_sheet'

/** A file's content cannot be read. Left uncaught in a route it is a 422, so the message never holds a path. */
export class FileError extends HttpError {
  /** Counted from 1, in a text file. */
  readonly line: number | undefined

  constructor(
    readonly code: FileErrorCode,
    message: string,
    params: Readonly<Record<string, unknown>> & { line?: number } = {},
  ) {
    super(422, message, { params })
    this.line = params.line
  }
}
