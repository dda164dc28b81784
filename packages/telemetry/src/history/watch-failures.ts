import type { App } from '@atomicjs/core'
import { describeFailure, isExpected, type RecordedFailure } from '@atomicjs/errors'
import { identify } from './error-sample.ts'
import type { Recorder } from './recorder.ts'

/** Records server errors, and the jobs and scheduled tasks that fail for good. */
export function watchFailures(app: App, recorder: Recorder): void {
  const record = (failure: RecordedFailure): void => {
    const batch = recorder.open()
    if (!batch) return
    const cause = identify(app, failure)
    batch.addError(cause.id, () => cause.describe(), Date.now())
  }

  const recordThrown = (error: unknown, context: Record<string, unknown>): void => {
    const { code, text, trace } = describeFailure(error)
    const { redactor } = app.log
    record({
      error,
      code,
      context,
      text: redactor.text(text),
      trace: redactor.text(trace),
      dumpId: undefined,
    })
  }

  app.errors.onRecord((failure) => {
    // A mistyped command is no fault of the application.
    if (failure.code >= 500 && !(failure.context?.command && isExpected(failure.error))) record(failure)
  })
  app.events.on('job.failed', ({ error, name, id }) => recordThrown(error, { job: name, jobId: id }))
  app.events.on('schedule.failed', ({ error, name }) => recordThrown(error, { task: name }))
}
