import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

export const telegramSettings = defineSettings({
  file: 'telegram',
  key: 'TELEGRAM',
  fields: {
    token: setting.string({
      env: 'TELEGRAM_BOT_TOKEN',
      secret: true,
      pattern: /^\d+:[\w-]+$/,
      allowed: 'a token from @BotFather, such as 123456:ABC-def',
      about: "The bot's token.",
    }),
    chatId: setting.string({
      env: 'TELEGRAM_CHAT_ID',
      about: 'Where messages go unless they name a chat: an id, or `@channel`.',
    }),
    baseUrl: setting.url({
      env: 'TELEGRAM_BASE_URL',
      default: 'https://api.telegram.org',
      about: 'The Bot API, or your own server for it.',
    }),
    pause: setting.number({
      env: 'TELEGRAM_PAUSE',
      default: 1,
      max: 60,
      about: 'Seconds between two messages to one chat.',
    }),
    maxRetryWait: setting.number({
      env: 'TELEGRAM_MAX_RETRY_WAIT',
      default: 60,
      max: 3600,
      about: 'The longest wait, in seconds, that a 429 may ask for. A longer one fails at once.',
    }),
  },
})

/** What the application's config/telegram.ts may export. */
export type TelegramConfig = SettingsInput<typeof telegramSettings>
