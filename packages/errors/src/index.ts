export { AtomicError, isExpected } from './atomic-error.ts'
export {
  ErrorHandler,
  type ErrorHandlerOptions,
  type ErrorHive,
  type RecordedFailure,
} from './error-handler.ts'
export { describeFailure } from './failure.ts'
export { escapeHtml } from './escape-html.ts'
export { formatTrace } from './format-trace.ts'
export { HttpError, type HttpErrorOptions } from './http-error.ts'
export { interpolate, type Translate } from './interpolate.ts'
export { inlineErrorPage } from './inline-page.ts'
export { ValidationError, type FieldIssue } from './validation-error.ts'
export { wantsJson } from './wants-json.ts'
