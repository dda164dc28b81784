import { createHash, createHmac } from 'node:crypto'

export const BOT_TOKEN = '123456:test-bot-token'

/** What Telegram sends for a person: their fields, signed as its documentation describes. */
export function telegramAnswer(person: Record<string, string | number>, botToken = BOT_TOKEN) {
  const fields = { auth_date: Math.floor(Date.now() / 1000), ...person }
  const text = Object.entries(fields)
    .map(([key, value]) => `${key}=${value}`)
    .sort()
    .join('\n')
  return {
    ...fields,
    hash: createHmac('sha256', createHash('sha256').update(botToken).digest()).update(text).digest('hex'),
  }
}

/** An authenticator app: RFC 6238, written apart from the library that checks its codes. */
export function totp(secret: string, steps = 0, now = Date.now()) {
  const bits = secret
    .replace(/\s/g, '')
    .replace(/./g, (c) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(c).toString(2).padStart(5, '0'))
  const key = Buffer.from(bits.match(/.{8}/g)!.map((byte) => parseInt(byte, 2)))
  const counter = Buffer.alloc(8)
  counter.writeBigUInt64BE(BigInt(Math.floor(now / 30_000) + steps))
  const mac = createHmac('sha1', key).update(counter).digest()
  return String((mac.readUInt32BE(mac[19]! & 15) & 0x7fffffff) % 1e6).padStart(6, '0')
}
