import type { Request } from 'express'

/**
 * Throws from a getter of the request. Older Express code may be reading it in a callback, where nothing catches,
 * and a visitor's bad input must not end the process. So for this tick, what is uncaught fails only the request.
 */
export function throwIntoRequest(req: Request, error: unknown): never {
  if (!process.hasUncaughtExceptionCaptureCallback()) {
    process.setUncaughtExceptionCaptureCallback((uncaught) => req.next?.(uncaught))
    process.nextTick(() => process.setUncaughtExceptionCaptureCallback(null))
  }
  throw error
}
