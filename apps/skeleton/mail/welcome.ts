import { appSettings, type App } from '@atomicjs/core'
import type { Message } from '@atomicjs/mail'

interface Recipient {
  name: string
  email: string | null
  locale?: string | null
}

/** Listens to `user.created`. The mail itself is themes/default/mail/welcome.atom.eta. */
export async function sendWelcomeMail(app: App, { name, email, locale }: Recipient): Promise<void> {
  if (!email) return
  const site = app.settings(appSettings).name
  const message: Message = {
    to: { name, address: email },
    lang: locale,
    subject: (t) => t('Welcome to {site}', { site }),
    template: 'mail/welcome',
    data: { name, site },
  }
  // The account exists by now, so trouble with mail must not fail the registration.
  await app.mail.queue(message).catch((error: unknown) => app.errors.report(error, { mail: 'welcome' }))
}
