import type { App } from '@atomicjs/core'

/** A row of the report. The `detail` of anything but `ok` ends with the fix. */
export interface Finding {
  check: string
  status: 'ok' | 'warn' | 'fail'
  detail: string
}

export interface CheckContext {
  app: App
  production: boolean
}

export const ok = (check: string, detail: string): Finding => ({ check, status: 'ok', detail })
export const warn = (check: string, detail: string): Finding => ({ check, status: 'warn', detail })
export const fail = (check: string, detail: string): Finding => ({ check, status: 'fail', detail })
