import type { App } from '@atomicjs/core'
import { MailError } from './mail-error.ts'
import { mailSettings } from './mail-settings.ts'
import type { SealedMail } from './sealed.ts'

export const MAIL_JOB = 'mail.send'

export interface QueueOptions {
  /** Seconds to wait before the first attempt. */
  delay?: number
  queue?: string
  priority?: number
  /** While a mail with this key is waiting, another is not queued. */
  key?: string
}

/** What mail uses of the queue package, which an application may do without. */
interface Queue {
  register(job: object): unknown
  push(name: string, data: SealedMail, options: QueueOptions): Promise<string>
}

export function queueOf(app: App): Queue | undefined
export function queueOf(app: App, need: 'required'): Queue
export function queueOf(app: App, need?: 'required'): Queue | undefined {
  const { queue } = app as { queue?: Queue }
  if (queue || !need) return queue
  throw new MailError('Mail with a delay needs a queue. List QueuePlugin in config/providers.ts.')
}

export function registerMailJob(app: App): void {
  const { name, retryAfter } = app.settings(mailSettings).queue
  queueOf(app)?.register({
    name: MAIL_JOB,
    handler: (data: SealedMail, job: { attempt: number; queue?: string }) => app.mail.work(data, job),
    options: { queue: name, attempts: retryAfter.length + 1, backoff: retryAfter },
  })
}
