import type { HttpClient } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { Api, TelegramError, type ApiOptions, type Message } from './api.ts'
import { Html } from './formatting.ts'
import { ChatQueues } from './chat-queues.ts'
import { MAX_LENGTH, splitHtml, splitText } from './split.ts'

const MAX_CHARACTERS = 100_000

export interface SendOptions {
  /** An id, or `@channel`. `TELEGRAM_CHAT_ID` if left out. */
  chatId?: string | number
  /** For markup that you wrote and escaped yourself. */
  parseMode?: 'HTML' | 'MarkdownV2'
  silent?: boolean
  linkPreview?: boolean
  threadId?: number
  /** A keyboard, in the Bot API's shape. It goes under the last part. */
  replyMarkup?: object
  signal?: AbortSignal
}

/** One bot. `app.telegram` is the one that the settings name. */
export class TelegramBot {
  readonly #api: Api
  readonly #queues: ChatQueues
  readonly #chatId: string | undefined

  constructor(http: HttpClient, options: ApiOptions & { chatId?: string; pause?: number }) {
    this.#api = new Api(http, options)
    this.#queues = new ChatQueues(options.pause ?? 1)
    this.#chatId = options.chatId
  }

  /** Sends a string as it is, or `html` formatted, in as many messages as it takes. */
  async send(text: string | Html, options: SendOptions = {}): Promise<Message[]> {
    // A user with no chat id must not have their message sent to the default chat.
    const chatId = 'chatId' in options ? options.chatId : this.#chatId
    if (!chatId) throw new AtomicError('The message has no chat. Pass a chatId, or set TELEGRAM_CHAT_ID.')
    const parseMode = text instanceof Html ? 'HTML' : options.parseMode
    const parts = partsOf(text instanceof Html ? text.markup : text, parseMode)

    const sent: Message[] = []
    const steps = parts.map((part, index) => async () => {
      const params = {
        chat_id: chatId,
        text: part,
        parse_mode: parseMode,
        disable_notification: options.silent,
        link_preview_options: options.linkPreview === false ? { is_disabled: true } : undefined,
        message_thread_id: options.threadId,
        reply_markup: index === parts.length - 1 ? options.replyMarkup : undefined,
      }
      sent.push(await this.#api.call<Message>('sendMessage', params, options.signal))
    })
    try {
      await this.#queues.run(String(chatId), steps, options.signal)
      return sent
    } catch (error) {
      if (error instanceof TelegramError) error.sent = sent
      throw error
    }
  }

  /** Any other method of the Bot API that takes JSON. */
  call<T = unknown>(
    method: string,
    params: object = {},
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<T> {
    return this.#api.call<T>(method, params, signal)
  }
}

function partsOf(text: string, parseMode: SendOptions['parseMode']): string[] {
  if (text.length > MAX_CHARACTERS)
    throw new AtomicError(`The message has ${text.length} characters, and the limit is ${MAX_CHARACTERS}.`)
  if (parseMode === 'MarkdownV2' && text.replace(/\\(.)/gs, '$1').length > MAX_LENGTH)
    throw new AtomicError(
      `MarkdownV2 cannot be split, and this is over ${MAX_LENGTH} characters. Use html\`…\`.`,
    )

  // Text that was cut through an emoji holds half a character, which Telegram refuses.
  const whole = Buffer.from(text).toString()
  const parts = parseMode === 'HTML' ? splitHtml(whole) : splitText(whole, parseMode ? Infinity : MAX_LENGTH)
  if (parts.length === 0) throw new AtomicError('The message is blank, and Telegram takes no blank messages.')
  return parts
}
