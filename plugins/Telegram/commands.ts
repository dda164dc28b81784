import { defineCommand } from '@atomicjs/core'

export const telegramCommands = [
  defineCommand({
    name: 'telegram/send',
    about: 'Sends a message from the bot.',
    args: { text: { about: 'The message.', variadic: true } },
    options: {
      chat: { type: 'string', about: 'An id, or @channel. TELEGRAM_CHAT_ID by default.' },
      html: { type: 'boolean', about: "Reads the text as Telegram's HTML." },
      silent: { type: 'boolean', about: 'Makes no sound.' },
    },
    async run({ app, args, options: { chat, html, silent }, terminal }) {
      const sent = await app.telegram.send(args.text.join(' '), {
        ...(chat !== undefined && { chatId: chat }),
        parseMode: html ? 'HTML' : undefined,
        silent,
      })
      terminal.line(sent.length === 1 ? 'Sent.' : `Sent in ${sent.length} parts.`)
    },
  }),
  defineCommand({
    name: 'telegram/check',
    about: 'Checks the token, and names the bot it belongs to.',
    async run({ app, terminal }) {
      const { username } = await app.telegram.call<{ username: string }>('getMe')
      terminal.line(`The token belongs to @${username}.`)
    },
  }),
]
