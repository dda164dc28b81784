import { standIn, type Answer } from '../../../tests/support/stand-in.ts'

export const KEY = 'sk-test-0123456789'
export const USAGE = { prompt_tokens: 3, completion_tokens: 5 }

export const refuse = (status: number, message: string, code: string | null = null): Answer => [
  status,
  { error: { message, type: 'invalid_request_error', param: null, code } },
]
export const event = (data: object) => `data: ${JSON.stringify(data)}\n\n`
export const delta = (fields: object, finish_reason: string | null = null) =>
  event({ model: 'small', choices: [{ index: 0, delta: fields, finish_reason }] })

/** An OpenAI-compatible API that echoes the last message, and embeds a text as its length. */
export async function startProvider() {
  const provider = await standIn(({ url, headers, json }) => {
    if (headers.authorization !== `Bearer ${KEY}`)
      return refuse(401, `Incorrect API key provided: ${headers.authorization?.slice(7)}.`, 'invalid_api_key')
    if (!['small', 'vectors'].includes(json.model)) return refuse(404, 'No such model.', 'model_not_found')
    if (url.pathname === '/v1/embeddings') {
      if (json.input.length > 2048 || json.input.join('').length > 300_000)
        return refuse(400, 'Too much input.')
      return [
        200,
        { data: json.input.map((text, index) => ({ index, embedding: [text.length, 0.5] })).reverse() },
      ]
    }

    const content = `You said: ${json.messages.at(-1).content}`
    const choices = [{ index: 0, message: { role: 'assistant', content }, finish_reason: 'stop' }]
    if (!json.stream) return [200, { model: json.model, choices, usage: USAGE }]
    const events = [
      delta({ role: 'assistant', content: '' }),
      ...content.split(/(?= )/).map((word) => delta({ content: word })),
      delta({}, 'stop'),
      json.stream_options?.include_usage ? event({ choices: [], usage: USAGE }) : '',
    ]
    return [200, `${events.join('')}data: [DONE]\n\n`, { 'content-type': 'text/event-stream' }]
  })
  const models = { AI_MODEL: 'small', AI_EMBEDDING_MODEL: 'vectors' }
  return {
    ...provider,
    env: { AI_PROVIDER: 'openai', AI_BASE_URL: `${provider.url}/v1/`, AI_API_KEY: KEY, ...models },
  }
}
