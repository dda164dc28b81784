import { Plugin, type App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { TelegramBot } from './bot.ts'
import { telegramCommands } from './commands.ts'
import { telegramSettings } from './settings.ts'

export { TelegramError, type Message } from './api.ts'
export type { SendOptions } from './bot.ts'
export { escapeHtml, escapeMarkdown, html, type Html } from './formatting.ts'
export type { TelegramConfig } from './settings.ts'
export { TelegramBot }

declare module '@atomicjs/core' {
  interface App {
    readonly telegram: TelegramBot
  }
}

/** Offers `app.telegram`, which sends messages from a bot. */
export class Telegram extends Plugin {
  readonly name = 'Telegram'
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [telegramSettings]
  override readonly commands = telegramCommands

  override register(app: App): void {
    app.provide('telegram', () => {
      const { token, ...options } = app.settings(telegramSettings)
      if (token) return new TelegramBot(app.http, { ...options, token })
      throw new AtomicError(
        'The Telegram plugin has no bot. Set TELEGRAM_BOT_TOKEN to a token from @BotFather.',
      )
    })
  }
}
