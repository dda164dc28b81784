export interface ToolCall {
  id: string
  type: 'function'
  /** `arguments` is JSON that the model wrote: check it before use. */
  function: { name: string; arguments: string }
}

export interface ChatMessage {
  role: 'system' | 'developer' | 'user' | 'assistant' | 'tool'
  content: string | readonly object[] | null
  name?: string
  tool_calls?: ToolCall[]
  tool_call_id?: string
}

export interface ChatOptions {
  model?: string
  /** Instructions, put before the messages. */
  system?: string
  maxTokens?: number
  temperature?: number
  /** Further fields of the request, under the provider's names: `tools`, `response_format`, … */
  params?: Readonly<Record<string, unknown>>
  signal?: AbortSignal
}

export interface ChatReply {
  text: string
  toolCalls: ToolCall[]
  /** Add it to the messages to carry the conversation on. */
  message: ChatMessage
  /** `length` means that the text was cut short. */
  finishReason: string | null
  /** Why the model declined to answer, if it did. */
  refusal: string | null
  model: string
  usage: { inputTokens: number; outputTokens: number } | null
}

/** A piece of a streamed answer. The last has no text, and the whole `reply`. */
export interface ChatPiece {
  text: string
  reply?: ChatReply
}

export interface EmbedOptions {
  model?: string
  dimensions?: number
  signal?: AbortSignal
}
