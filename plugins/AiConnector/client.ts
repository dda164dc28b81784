import type { HttpClient } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { Api } from './api.ts'
import { embedAll } from './embeddings.ts'
import { PROVIDERS, type Provider } from './providers.ts'
import { ReplyBuilder, type Completion } from './reply.ts'
import type { ChatMessage, ChatOptions, ChatPiece, ChatReply, EmbedOptions } from './types.ts'

export interface AiOptions {
  provider?: keyof typeof PROVIDERS
  apiKey?: string
  baseUrl?: string
  model?: string
  embeddingModel?: string
  timeout?: number
}

type Prompt = string | readonly ChatMessage[]

/** One OpenAI-compatible provider. `app.ai` is the one that the settings name. */
export class AiClient {
  readonly #api: Api
  readonly #provider: Provider
  readonly #model: string | undefined
  readonly #embeddingModel: string | undefined

  /** No provider is assumed, so that one provider's key is never sent to another. */
  constructor(http: HttpClient, options: AiOptions) {
    this.#provider = PROVIDERS[options.provider ?? 'custom']
    const { label } = this.#provider
    const { apiKey, baseUrl = this.#provider.baseUrl, timeout = 120 } = options
    if (!baseUrl)
      throw new AtomicError(
        'AiConnector has no provider. Set AI_PROVIDER to openai, groq or openrouter, or set AI_BASE_URL.',
      )
    if (!apiKey && !options.baseUrl) throw new AtomicError(`${label} needs a key. Set AI_API_KEY.`)
    this.#api = new Api(http, { label, baseUrl, apiKey, timeout })
    this.#model = options.model
    this.#embeddingModel = options.embeddingModel
  }

  async chat(prompt: Prompt, options: ChatOptions = {}): Promise<ChatReply> {
    const json = { ...this.#request(prompt, options), stream: false }
    const completion = await this.#api.post<Completion>('/chat/completions', { json, signal: options.signal })
    if (!completion.choices?.[0]?.message) throw this.#api.malformed('answered with no message')
    const builder = new ReplyBuilder()
    builder.add(completion)
    return builder.build()
  }

  /** The answer as it is written. Leaving the loop closes the connection. */
  async *stream(prompt: Prompt, options: ChatOptions = {}): AsyncGenerator<ChatPiece> {
    const json = {
      stream_options: this.#provider.streamOptions,
      ...this.#request(prompt, options),
      stream: true,
    }
    const builder = new ReplyBuilder()
    for await (const event of this.#api.stream<Completion>('/chat/completions', {
      json,
      signal: options.signal,
    })) {
      const text = builder.add(event)
      if (text) yield { text }
    }
    yield { text: '', reply: builder.build() }
  }

  /** A vector for each text, in order. Any number of texts is sent in batches. */
  embed(text: string, options?: EmbedOptions): Promise<number[]>
  embed(texts: readonly string[], options?: EmbedOptions): Promise<number[][]>
  async embed(input: string | readonly string[], options: EmbedOptions = {}): Promise<unknown> {
    const model = options.model ?? this.#embeddingModel
    if (!model) throw new AtomicError('The embedding names no model. Pass one, or set AI_EMBEDDING_MODEL.')
    const vectors = await embedAll(this.#api, [input].flat(), { ...options, model })
    return typeof input === 'string' ? vectors[0] : vectors
  }

  #request(prompt: Prompt, options: ChatOptions): object {
    const { model = this.#model, system, maxTokens, temperature, params = {} } = options
    if (!model) throw new AtomicError('The chat names no model. Pass one, or set AI_MODEL.')
    if (!prompt?.length) throw new AtomicError('The chat is empty. Pass a prompt, or at least one message.')
    if ((params.n ?? 1) !== 1)
      throw new AtomicError('A reply holds one answer. Leave out n, and ask again for another.')
    const messages = typeof prompt === 'string' ? [{ role: 'user', content: prompt }] : prompt
    return {
      temperature,
      [this.#provider.maxTokensField]: maxTokens,
      ...params,
      model,
      messages: system ? [{ role: 'system', content: system }, ...messages] : messages,
    }
  }
}
