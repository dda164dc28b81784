import { once } from 'node:events'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { bootApp } from '../../../tests/support/app.ts'
import { failureOf, hangUp, runCommand } from '../../../tests/support/stand-in.ts'
import { AiConnector } from '../AiConnector.ts'
import { eventData } from '../events.ts'
import { delta, event, refuse, startProvider } from './provider.ts'

async function start(env = {}) {
  const provider = await startProvider()
  const app = await bootApp({ plugins: [AiConnector], env: { ...provider.env, ...env } })
  return { provider, app, ai: app.ai }
}

async function collect(source: AsyncIterable<any>, into: any[] = []) {
  for await (const each of source) into.push(each)
  return into
}

describe('a chat', () => {
  test('gives the text, the usage and a message to carry on with', async () => {
    const { ai, provider } = await start()
    const reply = await ai.chat('Привіт', { system: 'Be brief.', temperature: 0, params: { seed: 1 } })
    expect(reply).toMatchObject({
      text: 'You said: Привіт',
      message: { role: 'assistant', content: 'You said: Привіт' },
      finishReason: 'stop',
      usage: { inputTokens: 3, outputTokens: 5 },
    })
    expect(provider.calls[0].json).toEqual({
      model: 'small',
      messages: [
        { role: 'system', content: 'Be brief.' },
        { role: 'user', content: 'Привіт' },
      ],
      temperature: 0,
      seed: 1,
      stream: false,
    })
  })

  test.each([
    ['openai', 'max_completion_tokens'],
    ['groq', 'max_completion_tokens'],
    ['openrouter', 'max_tokens'],
    ['custom', 'max_tokens'],
  ])('limits tokens on %s with %s', async (name, field) => {
    const { ai, provider } = await start({ AI_PROVIDER: name })
    await ai.chat('Hi', { maxTokens: 9 })
    expect(Object.entries(provider.calls[0].json).filter(([key]) => key.startsWith('max'))).toEqual([
      [field, 9],
    ])
  })

  test('is repeated when refused for now, and not when it may have been billed', async () => {
    const { ai, provider } = await start()
    provider.next.push([429, {}, { 'Retry-After': 0 }], [503, {}, { 'Retry-After': 0 }])
    expect((await ai.chat('Hi')).text).toBe('You said: Hi')
    provider.next.push(hangUp, [429, { error: { message: 'Slow down' } }, { 'Retry-After': 600 }])
    await expect(ai.chat('Hi')).rejects.toThrow('could not be reached')
    await expect(ai.chat('Hi')).rejects.toThrow('OpenAI answered 429: Slow down.')
    expect(provider.calls).toHaveLength(5)
  })

  test('fails on an error inside a 200, and on an answer that is none', async () => {
    const { ai, provider } = await start({ AI_PROVIDER: 'openrouter' })
    provider.next.push(
      [200, { error: { code: 402, message: 'Pay up' } }],
      [200, '<html>'],
      [200, { choices: [] }],
    )
    await expect(ai.chat('Hi')).rejects.toThrow('OpenRouter answered 402: Pay up. The account has no credit.')
    await expect(ai.chat('Hi')).rejects.toThrow('AI_BASE_URL')
    await expect(ai.chat('Hi')).rejects.toThrow('no message')
  })

  test('names what is missing or wrong, and never shows the key', async () => {
    const { ai } = await start({ AI_API_KEY: 'sk-wrong-one' })
    for (const error of [await failureOf(ai.chat('Hi')), await failureOf(collect(ai.stream('Hi')))]) {
      expect([error.code, error.responseStatus, error.status]).toEqual(['invalid_api_key', 401, undefined])
      expect(inspect(error, { depth: 9 })).not.toContain('sk-wrong-one')
    }
    await expect(ai.chat([])).rejects.toThrow('empty')
    await expect(ai.chat('Hi', { params: { n: 2 } })).rejects.toThrow('one answer')
    await expect((await start({ AI_MODEL: undefined })).ai.chat('Hi')).rejects.toThrow('AI_MODEL')
    await expect(start({ AI_PROVIDER: undefined, AI_BASE_URL: undefined })).rejects.toThrow('Set AI_PROVIDER')
  })
})

describe('a stream', () => {
  test('ends with the reply that a chat gives', async () => {
    const { ai } = await start()
    const pieces = await collect(ai.stream('Hi 😀'))
    expect(pieces.map(({ text }) => text)).toEqual(['You', ' said:', ' Hi', ' 😀', ''])
    expect(pieces.at(-1).reply).toEqual(await ai.chat('Hi 😀'))
  })

  test('is read the same however the network cuts it', async () => {
    const bytes = Buffer.from(
      ': wait\r\n\r\nevent: x\r\ndata: ї😀\r\ndata:b\r\n\r\ndata: c\n\ndata: d\r\rdata: [DONE]',
    )
    const property = fc.asyncProperty(
      fc.array(fc.nat(bytes.length), { maxLength: 40, size: 'max' }),
      async (cuts) => {
        const edges = [0, ...cuts.toSorted((a, b) => a - b), bytes.length]
        async function* chunks() {
          for (let n = 1; n < edges.length; n++) yield bytes.subarray(edges[n - 1], edges[n])
        }
        expect(await collect(eventData(chunks()))).toEqual(['ї😀\nb', 'c', 'd', '[DONE]'])
      },
    )
    await fc.assert(property, { seed: 6, numRuns: 200 })
  })

  test('puts tool calls together', async () => {
    const { ai, provider } = await start()
    const call = (index, id, name, text) =>
      delta({ tool_calls: [{ index, id, function: { name, arguments: text } }] })
    const events = [
      call(0, 'a', 'find', '{"q"'),
      call(1, 'b', 'now', '{}'),
      call(0, undefined, undefined, ':1}'),
    ]
    provider.next.push([200, `${events.join('')}${delta({}, 'tool_calls')}data: [DONE]\n\n`])
    const [{ reply }] = await collect(ai.stream('Hi'))
    expect(reply.message).toEqual({
      role: 'assistant',
      content: null,
      tool_calls: [
        { id: 'a', type: 'function', function: { name: 'find', arguments: '{"q":1}' } },
        { id: 'b', type: 'function', function: { name: 'now', arguments: '{}' } },
      ],
    })
  })

  test.each([
    [
      'an error in its midst',
      delta({ content: 'So' }) + event({ error: { code: 502, message: 'Gone' } }),
      '502: Gone',
      1,
    ],
    ['an early end', delta({ content: 'So' }), 'before the answer was complete', 1],
    ['an error in place of events', JSON.stringify({ error: { message: 'No' } }, null, 2), 'error: No', 0],
  ])('fails on %s', async (_, body, message, count) => {
    const { ai, provider } = await start()
    provider.next.push([200, body])
    const pieces = []
    await expect(collect(ai.stream('Hi'), pieces)).rejects.toThrow(message)
    expect([pieces.length, provider.calls.length]).toEqual([count, 1])
  })

  test.each(['leaving the loop', 'a signal'])('arrives before it ends, and is hung up by %s', async (way) => {
    const { ai, provider } = await start()
    const abort = new AbortController()
    let closed: Promise<unknown> | undefined
    provider.next.push((_call, res) => {
      closed = once(res, 'close')
      res.write(delta({ content: 'So' }))
    })
    const stream = ai.stream('Hi', { signal: abort.signal })
    expect((await stream.next()).value).toEqual({ text: 'So' })
    if (way === 'a signal') {
      abort.abort(new Error('Left'))
      await failureOf(stream.next())
    } else await stream.return(undefined)
    await expect(closed).resolves.toEqual([])
  })
})

describe('embeddings', () => {
  test('come back in order, across batches by count and by size', async () => {
    const { ai, provider } = await start()
    const texts = Array.from({ length: 2100 }, (_, n) => 'x'.repeat(n < 60 ? 7000 + n : 1 + (n % 7)))
    expect(await ai.embed(texts)).toEqual(texts.map((text) => [text.length, 0.5]))
    expect(provider.calls).toHaveLength(6)
    expect([await ai.embed('abc'), await ai.embed([])]).toEqual([[3, 0.5], []])
  })

  test('are never silently fewer than the texts', async () => {
    const { ai, provider } = await start()
    await expect(ai.embed(['a', ''])).rejects.toThrow('Text 2 of 2 is empty')
    provider.next.push(
      [200, { data: [{ index: 0, embedding: [1] }] }],
      refuse(400, 'Too long.', 'context_length_exceeded'),
    )
    await expect(ai.embed(['a', 'b'])).rejects.toThrow('no embedding for text 2')
    await expect(ai.embed('a')).rejects.toMatchObject({ code: 'context_length_exceeded' })
  })
})

test('the commands chat and embed', async () => {
  const { app } = await start()
  expect(await runCommand(app, 'ai/chat', { prompt: ['one\ntwo', 'three'] })).toEqual([
    'You said: one',
    'two three',
  ])
  expect(await runCommand(app, 'ai/embed', { text: ['abc'] })).toEqual([[3, 0.5]])
})
