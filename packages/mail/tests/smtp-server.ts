import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'

const servers: any[] = []
afterEach(() => Promise.all(servers.splice(0).map((stop) => stop())))

export function reply(responseCode: number, message: string) {
  return Object.assign(new Error(message), { responseCode })
}

/** A real SMTP server on loopback that keeps what it accepts. */
export async function startSmtp({ port = 0, ...options }: any = {}) {
  const received: any[] = []
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 50,
    logger: false,
    async onData(stream: any, session: any, done: () => void) {
      const raw = Buffer.concat(await stream.toArray())
      received.push({
        raw: raw.toString(),
        parsed: await PostalMime.parse(raw),
        recipients: session.envelope.rcptTo.map(({ address }: any) => address),
        sender: session.envelope.mailFrom.address,
        secure: session.secure,
        user: session.user,
      })
      done()
    },
    ...options,
  })
  server.on('error', () => {})
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve))
  const bound = (server.server.address() as any).port
  const stop = () => new Promise<void>((resolve) => server.close(resolve))
  servers.push(stop)
  const env = { MAIL_DRIVER: 'smtp', MAIL_HOST: '127.0.0.1', MAIL_PORT: String(bound) }
  return { received, stop, port: bound, env }
}
