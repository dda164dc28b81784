import type { ChatReply, ToolCall } from './types.ts'

type Usage = { prompt_tokens: number; completion_tokens: number }

interface Delta {
  content?: string | null
  refusal?: string | null
  tool_calls?: { index?: number; id?: string; function?: { name?: string; arguments?: string } }[] | null
}

/** A whole completion, or one event of a streamed one. */
export interface Completion {
  model?: string
  choices?: { message?: Delta; delta?: Delta; finish_reason?: string | null }[]
  usage?: Usage | null
  x_groq?: { usage?: Usage }
}

/** Gathers one completion, or the events of a stream, into a reply. */
export class ReplyBuilder {
  #text = ''
  #refusal = ''
  #model = ''
  #finishReason: string | null = null
  #usage: Usage | undefined
  readonly #calls = new Map<number, ToolCall>()

  /** Returns the text that this adds. */
  add({ model, choices, usage, x_groq }: Completion): string {
    const choice = choices?.[0]
    const { content, refusal, tool_calls } = choice?.delta ?? choice?.message ?? {}
    this.#text += content ?? ''
    this.#refusal += refusal ?? ''
    this.#model = model || this.#model
    this.#finishReason = choice?.finish_reason ?? this.#finishReason
    this.#usage = usage ?? x_groq?.usage ?? this.#usage

    for (const [place, { index = place, id, function: piece }] of (tool_calls ?? []).entries()) {
      const call = this.#calls.get(index) ?? {
        id: '',
        type: 'function',
        function: { name: '', arguments: '' },
      }
      call.id ||= id ?? ''
      call.function.name ||= piece?.name ?? ''
      call.function.arguments += piece?.arguments ?? ''
      this.#calls.set(index, call)
    }
    return content ?? ''
  }

  build(): ChatReply {
    const toolCalls = [...this.#calls.values()]
    const usage = this.#usage
    return {
      text: this.#text,
      toolCalls,
      message:
        toolCalls.length > 0
          ? { role: 'assistant', content: this.#text || null, tool_calls: toolCalls }
          : { role: 'assistant', content: this.#text },
      finishReason: this.#finishReason,
      refusal: this.#refusal || null,
      model: this.#model,
      usage: usage ? { inputTokens: usage.prompt_tokens, outputTokens: usage.completion_tokens } : null,
    }
  }
}
