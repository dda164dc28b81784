import type { MailConfig } from '@atomicjs/mail'

export default {
  // MAIL_DRIVER. 'log' delivers nothing: it keeps each message in storage/mail, where you can open it and
  // click its links. For real mail choose 'smtp', set MAIL_HOST, MAIL_PORT, MAIL_USERNAME, MAIL_PASSWORD
  // and MAIL_FROM_ADDRESS in .env, and try it with `atomic mail/test you@example.com`.
  driver: 'log',

  // MAIL_RETRY_AFTER. The seconds to wait before each retry of queued mail, while the server is down or
  // says "later". These span about 18 hours. A permanent refusal is never retried.
  queue: { retryAfter: [30, 120, 600, 1800, 3600, 4 * 3600, 12 * 3600] },
} satisfies MailConfig
