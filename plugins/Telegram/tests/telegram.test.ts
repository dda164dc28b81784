import { inspect } from 'node:util'
import { bootApp } from '../../../tests/support/app.ts'
import { failureOf, hangUp, runCommand } from '../../../tests/support/stand-in.ts'
import { escapeMarkdown, html, Telegram } from '../Telegram.ts'
import { refuse, startBotApi, TOKEN } from './bot-api.ts'

async function start(env = {}) {
  const api = await startBotApi()
  const app = await bootApp({ plugins: [Telegram], env: { ...api.env, TELEGRAM_PAUSE: '0', ...env } })
  return { api, app, bot: app.telegram, texts: () => api.messages.map(({ text }) => text) }
}

const tooMany = (seconds: number) =>
  refuse(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds })

test("users' text stays text, plain or formatted", async () => {
  const { bot, api, texts } = await start()
  const name = '<a href="x">Bob</a> & *co*'
  await bot.send(name)
  await bot.send(html`<b>${name}</b>${[html`<i>${1}</i>`, null, '<']}`)
  await bot.send(`*${escapeMarkdown('a_b (1.5)! \\')}*`, { parseMode: 'MarkdownV2' })
  await bot.send('half 😀'.slice(0, -1))
  expect(texts()).toEqual([name, `${name}1<`, '*a\\_b \\(1\\.5\\)\\! \\\\*', 'half \ufffd'])
  expect(api.calls.map(({ json }) => json.parse_mode)).toEqual([undefined, 'HTML', 'MarkdownV2', undefined])
  await expect(bot.send('1.5', { parseMode: 'MarkdownV2' })).rejects.toThrow('escapeMarkdown')
})

test('long messages go in parts that never mix, with the keyboard under the last', async () => {
  const { bot, api, texts } = await start()
  const replyMarkup = { inline_keyboard: [] }
  const options = { replyMarkup, silent: true, linkPreview: false, threadId: 3 }
  await Promise.all([bot.send(html`<pre>${'<'.repeat(9000)}</pre>`, options), bot.send('b'.repeat(4097))])
  expect(texts().map((text) => text[0] + text.length)).toEqual(['<4096', '<4096', '<808', 'b4096', 'b1'])
  expect(api.calls.map(({ json }) => Boolean(json.reply_markup))).toEqual([false, false, true, false, false])
  expect(api.calls[0].json).toMatchObject({
    chat_id: '42',
    disable_notification: true,
    link_preview_options: { is_disabled: true },
    message_thread_id: 3,
  })
})

test('keeps a pause between messages to one chat, which holds up no other', async () => {
  const { bot, api } = await start({ TELEGRAM_PAUSE: '0.2' })
  await bot.send('one')
  await bot.send('two')
  expect(api.messages[1].time - api.messages[0].time).toBeGreaterThan(190)

  const slow = await start({ TELEGRAM_PAUSE: '60' })
  const abort = new AbortController()
  await slow.bot.send('first')
  const waiting = Array.from({ length: 100 }, () =>
    failureOf(slow.bot.send('waits', { signal: abort.signal })),
  )
  await expect(slow.bot.send('one too many')).rejects.toThrow('already waiting')
  await slow.bot.send('elsewhere', { chatId: -100 })
  abort.abort()
  await Promise.all(waiting)
  expect(slow.texts()).toEqual(['first', 'elsewhere'])
})

test('waits as a 429 asks, unless that is too long or keeps happening', async () => {
  const { bot, api, texts } = await start()
  const began = performance.now()
  api.next.push(tooMany(0.2), [429, '', { 'Retry-After': 0 }])
  await bot.send('once')
  expect(api.messages[0].time - began).toBeGreaterThan(190)

  api.next.push(tooMany(61), ...Array(4).fill(tooMany(0)))
  await expect(bot.send('later')).rejects.toMatchObject({ responseStatus: 429, retryAfter: 61 })
  await expect(bot.send('never')).rejects.toMatchObject({ responseStatus: 429 })
  expect([texts(), api.calls.length]).toEqual([['once'], 8])
})

test('repeats nothing that may have arrived, and says which parts did', async () => {
  const { bot, api } = await start()
  api.next.push([200, { ok: true, result: { message_id: 1 } }], hangUp)
  await expect(bot.send('a'.repeat(9000))).rejects.toMatchObject({ sent: [{ message_id: 1 }] })
  expect(api.calls).toHaveLength(2)
  expect(await bot.send('the chat goes on')).toHaveLength(1)
})

test('errors name the fix, and never hold the token', async () => {
  const { bot, api } = await start()
  api.next.push(
    [502, `<html>${TOKEN}</html>`],
    hangUp,
    refuse(400, `Moved ${TOKEN}`, { migrate_to_chat_id: -7 }),
  )
  const errors: Error[] = []
  for (const chatId of [1, 1, 1, 'nobody']) errors.push(await failureOf(bot.send('Hi', { chatId })))
  errors.push(await failureOf((await start({ TELEGRAM_BOT_TOKEN: '1:AAbb-wrong' })).bot.send('Hi')))
  expect(errors.map(({ message }) => message)).toEqual(
    ['502', 'could not be reached', 'id is now -7', 'start the bot', 'Check TELEGRAM_BOT_TOKEN'].map((text) =>
      expect.stringContaining(text),
    ),
  )
  expect(inspect(errors, { depth: 9 })).not.toContain('AAbb')
})

test('refuses what cannot be sent, and does not take a missing chat id for the default', async () => {
  const { bot, api } = await start()
  await expect(bot.send('Your code', { chatId: undefined })).rejects.toThrow('no chat')
  for (const blank of ['', ' \n', html`<b></b>`]) await expect(bot.send(blank)).rejects.toThrow('blank')
  await expect(bot.send('a'.repeat(100_001))).rejects.toThrow('limit is 100000')
  await expect(bot.send('a'.repeat(4097), { parseMode: 'MarkdownV2' })).rejects.toThrow('cannot be split')
  await expect(bot.call('../x')).rejects.toThrow('no method')
  expect(api.calls).toEqual([])
  await expect(start({ TELEGRAM_BOT_TOKEN: undefined })).rejects.toThrow('Set TELEGRAM_BOT_TOKEN')
})

test('the commands check the token and send', async () => {
  const { app, texts } = await start()
  expect(await runCommand(app, 'telegram/check')).toEqual(['The token belongs to @shop_bot.'])
  await runCommand(app, 'telegram/send', { text: ['<b>Hello</b>', 'there'] }, { html: true })
  expect(texts()).toEqual(['Hello there'])
})
