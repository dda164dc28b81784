import { defineCommand } from '@atomicjs/core'

const model = { type: 'string', about: 'In place of the model in the settings.' } as const

export const aiCommands = [
  defineCommand({
    name: 'ai/chat',
    about: 'Asks the model, and prints its answer as it is written.',
    args: { prompt: { about: 'The question.', variadic: true } },
    options: {
      model,
      system: { type: 'string', about: 'Instructions for the model.' },
      json: { type: 'boolean', about: 'Prints the whole reply as JSON.' },
    },
    async run({ app, args, options: { model, system, json }, terminal }) {
      const prompt = args.prompt.join(' ')
      if (json) return terminal.json(await app.ai.chat(prompt, { model, system }))
      let unfinished = ''
      for await (const { text, reply } of app.ai.stream(prompt, { model, system })) {
        const lines = (unfinished + text).split('\n')
        unfinished = lines.pop() ?? ''
        for (const line of lines) terminal.line(line)
        if (reply && unfinished) terminal.line(unfinished)
        if (reply?.refusal) terminal.warn(`The model declined: ${reply.refusal}`)
        if (reply?.finishReason === 'length') terminal.warn('The answer was cut at the token limit.')
      }
    },
  }),
  defineCommand({
    name: 'ai/embed',
    about: 'Prints the embedding of a text as JSON.',
    args: { text: { about: 'The text.', variadic: true } },
    options: { model },
    async run({ app, args, options, terminal }) {
      terminal.json(await app.ai.embed(args.text.join(' '), { model: options.model }))
    },
  }),
]
