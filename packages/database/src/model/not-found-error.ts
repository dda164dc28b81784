import { HttpError } from '@atomicjs/errors'

/** The record is not in the database. Answers with a plain 404. */
export class RecordNotFoundError extends HttpError {
  /** The name of the model's class. */
  readonly model: string

  constructor(model: string) {
    super(404)
    this.model = model
  }
}
