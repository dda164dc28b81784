import type { App, DriverFactory } from '@atomicjs/core'
import type { MailTransport } from '@atomicjs/mail'
import type { DriverSuiteOptions } from './options.ts'
import { runner } from './runner.ts'
import { bootWithDriver, suiteApps, TESTED } from './suite-apps.ts'

/** A message as it reached the server, or the stand-in, that a mail driver sends to. */
export interface ReceivedMail {
  /** Everyone who gets it, blind copies included. */
  recipients: string[]
  /** The addresses that its readers can see: those in its To, Cc and Bcc headers. */
  visible: string[]
  subject: string
  text?: string
  html?: string
  attachments: { filename: string; content: Uint8Array }[]
}

export interface MailDriverSuiteOptions extends DriverSuiteOptions {
  /** What has arrived during the running test. */
  received: (app: App) => ReceivedMail[] | Promise<ReceivedMail[]>
}

const [TO, CC, BCC] = ['to@example.com', 'cc@example.com', 'bcc@example.com']
const MESSAGE = { to: { name: 'Doe, "Jo"', address: TO }, cc: CC, bcc: BCC, subject: 'Hello', text: 'Hello' }

/** Declares the tests that every `MailTransport` must pass. */
export function describeMailDriver(factory: DriverFactory<object>, options: MailDriverSuiteOptions): void {
  const { describe, test, expect } = runner()
  describe('as a mail driver, it', () => {
    const boot = suiteApps(options)
    const start = async (): Promise<{ app: App; driver: MailTransport }> => {
      const plugins = [(await import('@atomicjs/mail')).MailPlugin]
      return bootWithDriver(factory, (tested) =>
        boot({ plugins, env: { MAIL_DRIVER: TESTED }, config: { mail: { drivers: { tested } } } }),
      )
    }
    const recipientsAt = async (app: App): Promise<string[]> =>
      (await options.received(app)).flatMap(({ recipients }) => recipients).sort()

    test('delivers the subject, both bodies and the attachments unchanged', async () => {
      const { app } = await start()
      const content = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
      const parts = { subject: 'Рахунок "7" & 😀', text: 'Привіт\n.\n1 < 2', html: '<p>Привіт &amp; =20</p>' }
      await app.mail.send({ to: TO, ...parts, attachments: [{ filename: 'звіт 1.bin', content }] })
      const all = await options.received(app)
      expect(all).toHaveLength(1)
      const { subject, text, html, attachments } = all[0] as ReceivedMail
      expect({ subject, text: text?.replaceAll('\r', '').trim(), html: html?.trim() }).toEqual(parts)
      expect(attachments.map((file) => [file.filename, [...file.content]])).toEqual([
        ['звіт 1.bin', [...content]],
      ])
    })

    test('reaches To, Cc and Bcc once each, and shows nobody the blind copy', async () => {
      const { app, driver } = await start()
      const { accepted, rejected } = await driver.deliver(await app.mail.render(MESSAGE), [TO, CC, BCC])
      expect([accepted.toSorted(), rejected]).toEqual([[BCC, CC, TO], []])
      expect(await recipientsAt(app)).toEqual([BCC, CC, TO])
      for (const { visible } of await options.received(app)) expect(visible).not.toContain(BCC)
    })

    test('sends only to the recipients it is given, as when some of them are retried', async () => {
      const { app, driver } = await start()
      expect((await driver.deliver(await app.mail.render(MESSAGE), [CC])).accepted).toEqual([CC])
      expect(await recipientsAt(app)).toEqual([CC])
    })

    test('sends a message that has only a blind copy', async () => {
      const { app } = await start()
      await app.mail.send({ ...MESSAGE, to: undefined, cc: undefined })
      expect(await recipientsAt(app)).toEqual([BCC])
    })
  })
}
