import { readFileSync } from 'node:fs'
import { Outbox, SmtpTransport } from '@atomicjs/mail'
import { describeMailDriver } from '@atomicjs/testing'
import PostalMime from 'postal-mime'
import { startSmtp } from './smtp-server.ts'

function asReceived({ parsed, recipients }) {
  const { to = [], cc = [], bcc = [], attachments } = parsed
  return {
    ...parsed,
    recipients,
    visible: [...to, ...cc, ...bcc].map(({ address }) => address),
    attachments: attachments.map(({ filename, content }) => ({ filename, content: new Uint8Array(content) })),
  }
}

describe('smtp', () => {
  let server
  beforeEach(async () => (server = await startSmtp()))
  describeMailDriver(() => new SmtpTransport({ host: '127.0.0.1', port: server.port }), {
    received: () => server.received.map(asReceived),
  })
})

describe('log', () => {
  let received
  beforeEach(() => void (received = []))

  // It delivers nothing, so its .eml file is the message, and its answer says who the recipients were.
  class Observed extends Outbox {
    async deliver(mail, recipients) {
      const delivery = await super.deliver(mail, recipients)
      const [{ id }] = await this.list()
      const parsed = await PostalMime.parse(readFileSync(`${this.folder}/${id}.eml`))
      received.push(asReceived({ parsed, recipients: delivery.accepted }))
      return delivery
    }
  }
  describeMailDriver((app) => new Observed({ folder: `${app.paths.storage}/mail` }), {
    received: () => received,
  })
})
