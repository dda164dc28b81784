import {
  defineSettings,
  driverFactoriesSetting,
  driverSetting,
  setting,
  type SettingsInput,
} from '@atomicjs/config'
import { DEFAULT_APP_FOLDER } from '@atomicjs/config/internal'
import { z, type DriverFactory } from '@atomicjs/core'
import type { JobStore } from './drivers/custom/job-store.ts'
import { DEFAULTS, isName, MAX_ATTEMPTS, MAX_TIMEOUT, MAX_WAIT } from './jobs/options.ts'
import { WORKER_RANGES } from './worker/worker-options.ts'

const DRIVERS = ['database', 'redis'] as const
const { concurrency, lease, poll, maxCrashes } = WORKER_RANGES

/** The settings of `config/queue.ts`, published as `QUEUE`. */
export const queueSettings = defineSettings({
  file: 'queue',
  key: 'QUEUE',
  fields: {
    driver: driverSetting(DRIVERS, {
      env: 'QUEUE_DRIVER',
      default: 'database',
      about: 'Where jobs are kept.',
    }),
    drivers: driverFactoriesSetting<DriverFactory<JobStore>>(DRIVERS, 'Your own [drivers](drivers.md).'),
    folder: setting.string({
      env: 'QUEUE_FOLDER',
      default: `${DEFAULT_APP_FOLDER}/jobs`,
      about: 'The folder whose files export the jobs to register.',
    }),
    attempts: setting.integer({
      env: 'QUEUE_ATTEMPTS',
      default: DEFAULTS.attempts,
      min: 1,
      max: MAX_ATTEMPTS,
      about: 'How often a job is tried in all.',
    }),
    backoff: setting.number({
      env: 'QUEUE_BACKOFF',
      default: DEFAULTS.backoff,
      max: MAX_WAIT,
      about: 'Seconds before the first retry. Each later wait is twice as long, up to an hour.',
    }),
    timeout: setting.number({
      env: 'QUEUE_TIMEOUT',
      default: DEFAULTS.timeout,
      min: 0.001,
      max: MAX_TIMEOUT,
      about: 'Seconds that one attempt may take.',
    }),
    maxPayload: setting.integer({
      env: 'QUEUE_MAX_PAYLOAD',
      default: DEFAULTS.maxPayload,
      min: 1024,
      max: 32 * 1024 * 1024,
      about: "Bytes that a job's data and options may take as JSON.",
    }),
    queues: setting.list({
      env: 'QUEUE_QUEUES',
      default: [],
      about: "The queues that this process's worker takes jobs from. All, if there are none.",
    }),
    concurrency: setting.integer({
      env: 'QUEUE_CONCURRENCY',
      default: DEFAULTS.concurrency,
      ...concurrency,
      about: 'Jobs that a worker runs at once on each queue.',
    }),
    perQueue: setting.custom(z.record(z.string(), z.int().min(concurrency.min).max(concurrency.max)), {
      default: {},
      allowed: `queue names with whole numbers from ${concurrency.min} to ${concurrency.max}`,
      about: 'The concurrency of particular queues.',
    }),
    lease: setting.number({
      env: 'QUEUE_LEASE',
      default: DEFAULTS.lease,
      ...lease,
      about: 'Seconds that a worker may be silent before its jobs go to another.',
    }),
    poll: setting.number({
      env: 'QUEUE_POLL',
      default: DEFAULTS.poll,
      ...poll,
      about: 'Seconds between looks for jobs and cancellations from other processes.',
    }),
    maxCrashes: setting.integer({
      env: 'QUEUE_MAX_CRASHES',
      default: DEFAULTS.maxCrashes,
      ...maxCrashes,
      about: 'A job that was running when this many workers died has failed.',
    }),
    keepCompleted: setting.number({
      env: 'QUEUE_KEEP_COMPLETED',
      default: DEFAULTS.keepCompleted,
      about: 'Seconds before pruning removes a completed job.',
    }),
    keepFailed: setting.number({
      env: 'QUEUE_KEEP_FAILED',
      default: DEFAULTS.keepFailed,
      about: 'Seconds before pruning removes a failed or cancelled job.',
    }),
  },
  check: ({ queues, perQueue }) =>
    [...queues, ...Object.keys(perQueue)]
      .filter((name) => !isName('queue', name))
      .map((name) => `${JSON.stringify(name)} cannot name a queue. Use up to 64 letters, digits and _ . -`),
})

/** What `config/queue.ts` exports. */
export type QueueConfig = SettingsInput<typeof queueSettings>
