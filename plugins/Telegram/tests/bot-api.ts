import { standIn, type Answer } from '../../../tests/support/stand-in.ts'

export const TOKEN = '123456:AAbb-ccDD_ee'

export const refuse = (code: number, description: string, parameters?: object): Answer => [
  code,
  { ok: false, error_code: code, description, parameters },
]

/** The text that a reader sees, or undefined if the markup is broken. */
export function shown(markup: string) {
  const open: string[] = []
  let balanced = true
  const text = markup.replace(/<(\/?)(b|i|u|s|a|code|pre|tg-spoiler)\b[^<>]*>/g, (_, closing, name) => {
    if (!closing) open.push(name)
    else if (open.pop() !== name) balanced = false
    return ''
  })
  if (!balanced || open.length > 0 || /<|&(?!(lt|gt|amp|quot|#\d+);)/.test(text)) return undefined
  const named = { lt: '<', gt: '>', amp: '&', quot: '"' }
  return text.replace(/&#?(\w+);/g, (_, name) => named[name] ?? String.fromCodePoint(Number(name)))
}

export async function startBotApi() {
  const messages: { text: string; time: number }[] = []
  const api = await standIn(({ url, json }) => {
    const [, token, method] = /^\/bot([^/]+)\/(\w+)$/.exec(url.pathname) ?? []
    if (token !== TOKEN) return refuse(401, `Unauthorized: ${token}`)
    if (method === 'getMe') return [200, { ok: true, result: { id: 123456, username: 'shop_bot' } }]
    if (!/^(-?\d+|@\w+)$/.test(json.chat_id)) return refuse(400, 'Bad Request: chat not found')

    const reserved = json.parse_mode === 'MarkdownV2' && /[.!#+=-]/.test(json.text.replace(/\\./g, ''))
    const text = json.parse_mode === 'HTML' ? shown(json.text) : json.text
    if (text === undefined || reserved) return refuse(400, "Bad Request: can't parse entities")
    if (!text.isWellFormed()) return refuse(400, 'Bad Request: text must be encoded in UTF-8')
    if (!text.trim()) return refuse(400, 'Bad Request: message text is empty')
    if (text.length > 4096) return refuse(400, 'Bad Request: message is too long')
    const id = messages.push({ text, time: performance.now() })
    return [200, { ok: true, result: { message_id: id, chat: { id: Number(json.chat_id) }, text } }]
  })
  return {
    ...api,
    messages,
    env: { TELEGRAM_BOT_TOKEN: TOKEN, TELEGRAM_BASE_URL: api.url, TELEGRAM_CHAT_ID: '42' },
  }
}
