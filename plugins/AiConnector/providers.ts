export interface Provider {
  label: string
  baseUrl?: string
  maxTokensField: 'max_completion_tokens' | 'max_tokens'
  /** What a stream must ask for to be told its usage. */
  streamOptions?: object
}

export const PROVIDERS = {
  openai: {
    label: 'OpenAI',
    baseUrl: 'https://api.openai.com/v1',
    maxTokensField: 'max_completion_tokens',
    streamOptions: { include_usage: true },
  },
  groq: { label: 'Groq', baseUrl: 'https://api.groq.com/openai/v1', maxTokensField: 'max_completion_tokens' },
  openrouter: { label: 'OpenRouter', baseUrl: 'https://openrouter.ai/api/v1', maxTokensField: 'max_tokens' },
  custom: { label: 'The AI provider', maxTokensField: 'max_tokens' },
} satisfies Record<string, Provider>
