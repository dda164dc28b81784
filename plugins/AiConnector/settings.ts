import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

export const aiSettings = defineSettings({
  file: 'ai',
  key: 'AI',
  fields: {
    provider: setting.choice(['openai', 'groq', 'openrouter', 'custom'], {
      env: 'AI_PROVIDER',
      about: 'Whose API is called. `custom` is any compatible server, at `AI_BASE_URL`.',
    }),
    apiKey: setting.string({ env: 'AI_API_KEY', secret: true, about: "The provider's key." }),
    baseUrl: setting.url({
      env: 'AI_BASE_URL',
      about: "What comes before `/chat/completions`, in place of the provider's own address.",
    }),
    model: setting.string({ env: 'AI_MODEL', about: 'The model for chats that name none.' }),
    embeddingModel: setting.string({
      env: 'AI_EMBEDDING_MODEL',
      about: 'The model for embeddings that name none.',
    }),
    timeout: setting.number({
      env: 'AI_TIMEOUT',
      default: 120,
      min: 0.1,
      max: 3600,
      about: 'Seconds to wait for an answer, or for the next piece of a stream.',
    }),
  },
})

/** What the application's config/ai.ts may export. */
export type AiConfig = SettingsInput<typeof aiSettings>
