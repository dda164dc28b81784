import type { SchedulerConfig } from '@atomicjs/scheduler'

// The tasks themselves are in routes/schedule.ts, where each can override these.
export default {
  // SCHEDULER_TIMEZONE. Never the machine's own, so that all machines agree on when 03:00 is.
  timezone: 'UTC',

  // SCHEDULER_TIMEOUT, in seconds. Longer work belongs in a queued job, which is also retried.
  timeout: 300,

  // SCHEDULER_CATCH_UP, in seconds. A run that fell due while no scheduler was up is made up for, up to this late.
  catchUp: 24 * 60 * 60,
} satisfies SchedulerConfig
