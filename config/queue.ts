import type { QueueConfig } from '@atomicjs/queue'

export default {
  // QUEUE_DRIVER. The database needs no other server, and works across machines. 'redis' uses BullMQ.
  driver: 'database',

  // For jobs that do not say otherwise: three tries, 5 and then 10 seconds apart, of five minutes each.
  attempts: 3,
  backoff: 5,
  timeout: 5 * 60,

  // QUEUE_CONCURRENCY. Jobs that a worker runs at once on each queue. Exceptions: { reports: 1 }.
  concurrency: 10,
  perQueue: {},

  // Seconds that finished jobs stay to be looked at, until routes/schedule.ts prunes them.
  keepCompleted: 24 * 60 * 60,
  keepFailed: 7 * 24 * 60 * 60,
} satisfies QueueConfig
