import { setTimeout as sleep } from 'node:timers/promises'
import { HttpClientError, Redactor, type HttpClient } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'

const MAX_RETRIES = 3

export interface Message {
  message_id: number
  chat: { id: number; [field: string]: unknown }
  text?: string
  [field: string]: unknown
}

/** A call failed. It keeps no response, since the token is part of every address. */
export class TelegramError extends AtomicError {
  /** The parts of a long message that had already gone out. */
  sent: Message[] = []

  constructor(
    message: string,
    /** Undefined if no answer came. 403 means that the bot is blocked, or not in the chat. */
    readonly responseStatus?: number,
    /** The seconds that a 429 asked to wait. */
    readonly retryAfter?: number,
  ) {
    super(message)
  }
}

interface Reply {
  ok?: boolean
  result?: unknown
  description?: string
  parameters?: { retry_after?: number; migrate_to_chat_id?: number }
}

export interface ApiOptions {
  token: string
  baseUrl?: string
  maxRetryWait?: number
}

/** The Bot API. Only a 429 is retried: after any other failure the message may have been delivered. */
export class Api {
  readonly #http: HttpClient
  readonly #base: string
  readonly #maxRetryWait: number
  readonly #redactor = new Redactor()

  constructor(
    http: HttpClient,
    { token, baseUrl = 'https://api.telegram.org', maxRetryWait = 60 }: ApiOptions,
  ) {
    this.#http = http.with({ timeout: 30, retries: 0, throwOnError: false })
    this.#base = `${baseUrl.replace(/\/+$/, '')}/bot${token}`
    this.#maxRetryWait = maxRetryWait
    this.#redactor.addSecrets(token)
  }

  async call<T>(method: string, params: object, signal?: AbortSignal): Promise<T> {
    if (!/^[a-z]+$/i.test(method))
      throw new AtomicError(
        `${JSON.stringify(method)} is no method of the Bot API. Use a name such as getMe.`,
      )
    for (let retries = 0; ; retries++) {
      try {
        return (await this.#attempt(method, params, signal)) as T
      } catch (error) {
        const wait = error instanceof TelegramError ? error.retryAfter : undefined
        if (wait === undefined || wait > this.#maxRetryWait || retries === MAX_RETRIES) throw error
        await sleep(wait * 1000, undefined, { signal })
      }
    }
  }

  async #attempt(method: string, json: object, signal?: AbortSignal): Promise<unknown> {
    const response = await this.#http
      .post(`${this.#base}/${method}`, { json, signal })
      .catch((error: unknown) => {
        throw error instanceof HttpClientError ? new TelegramError(`Telegram at ${error.message}`) : error
      })
    const { ok, result, description = 'not a reply of the Bot API', parameters } = parse(response.text())
    if (ok) return result

    const { status } = response
    const retryAfter = status === 429 ? (parameters?.retry_after ?? response.retryAfter ?? 1) : undefined
    const said = this.#redactor.text(description).slice(0, 500)
    const message = `Telegram answered ${method} with ${status}: ${said}.${advice(status, said, parameters)}`
    throw new TelegramError(message, status, retryAfter)
  }
}

function parse(text: string): Reply {
  try {
    return (JSON.parse(text) as Reply | null) ?? {}
  } catch {
    return {}
  }
}

function advice(status: number, description: string, parameters: Reply['parameters']): string {
  if (parameters?.migrate_to_chat_id) return ` The chat's id is now ${parameters.migrate_to_chat_id}.`
  if (status === 401) return ' Check TELEGRAM_BOT_TOKEN.'
  if (/chat not found/i.test(description)) return ' Check the id, and start the bot or add it to that chat.'
  if (/parse entities/i.test(description)) return ' Put values through html`…` or escapeMarkdown().'
  return ''
}
