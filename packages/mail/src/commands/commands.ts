import { defineCommand, type Command } from '@atomicjs/core'

const json = { type: 'boolean', about: 'Prints JSON.' } as const

export const mailCommands: readonly Command[] = [
  defineCommand({
    name: 'mail/test',
    about: 'Sends a test message with the current settings.',
    args: { to: { about: 'The address to send it to.' } },
    options: { queue: { type: 'boolean', about: 'Sends it through the queue, to test a worker too.' } },
    run: async ({ app, args, options, terminal }) =>
      (await import('./send-test.ts')).sendTest(app, terminal, args.to, options.queue),
  }),
  defineCommand({
    name: 'mail/check',
    about: "Scores a domain's SPF, DKIM and DMARC records from 0 to 100, with advice.",
    args: { domain: { about: "The sender's domain unless given.", optional: true } },
    options: {
      selector: { type: 'string', about: 'The DKIM selector. Without one, the usual ones are tried.' },
      dns: { type: 'string', about: 'The DNS server to ask, such as 192.0.2.53 or 127.0.0.1:5353.' },
      minScore: { type: 'number', default: 0, about: 'Fails if the score is lower.' },
      json,
    },
    run: async ({ app, args, options, terminal }) =>
      (await import('./check.ts')).check(app, terminal, { ...args, ...options }),
  }),
  defineCommand({
    name: 'mail/list',
    about: 'Lists the messages that the log driver has kept, newest first.',
    options: { limit: { type: 'number', default: 20, about: 'How many to list.' }, json },
    run: async ({ app, options, terminal }) => (await import('./kept.ts')).list(app, terminal, options),
  }),
  defineCommand({
    name: 'mail/show',
    about: 'Prints a message that the log driver has kept, with its links.',
    args: { id: { about: 'The newest unless given.', optional: true } },
    options: { json },
    run: async ({ app, args, options, terminal }) =>
      (await import('./kept.ts')).show(app, terminal, { ...args, ...options }),
  }),
]
