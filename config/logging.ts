import type { LoggingConfig } from '@atomicjs/core'

export default {
  // LOG_DRIVER. 'file' writes storage/logs/<channel>-<date>.log. In a container, use 'stdout'.
  driver: 'file',

  // LOG_DAYS. Older files are removed by `atomic logs/rotate`.
  days: 14,

  // Passwords, tokens and keys are always masked. Name any other fields to mask here.
  redact: [],
} satisfies LoggingConfig
