import { AtomicError } from '@atomicjs/errors'
import type { Api } from './api.ts'
import type { EmbedOptions } from './types.ts'

/** Providers take 2048, but the answer to that many long vectors is over 100 MB. */
const MAX_INPUTS = 512
/** The limit is 300,000 tokens, and no token is shorter than a byte. */
const MAX_BYTES = 300_000

type Answer = { data?: { index: number; embedding: number[] }[] }

export async function embedAll(
  api: Api,
  texts: readonly string[],
  options: EmbedOptions,
): Promise<number[][]> {
  const { model, dimensions, signal } = options
  const blank = texts.findIndex((text) => typeof text !== 'string' || text === '')
  if (blank >= 0)
    throw new AtomicError(`Text ${blank + 1} of ${texts.length} is empty, and has no embedding.`)

  const vectors: number[][] = []
  for (const input of batchesOf(texts)) {
    const json = { model, input, dimensions }
    const { data = [] } = await api.post<Answer>('/embeddings', { json, signal, idempotent: true })
    const byIndex = new Map(data.map(({ index, embedding }) => [index, embedding]))
    for (const index of input.keys()) {
      const vector = byIndex.get(index)
      if (!Array.isArray(vector)) throw api.malformed(`sent no embedding for text ${vectors.length + 1}`)
      vectors.push(vector)
    }
  }
  return vectors
}

function* batchesOf(texts: readonly string[]): Generator<string[]> {
  let batch: string[] = []
  let bytes = 0
  for (const text of texts) {
    const size = Buffer.byteLength(text)
    if (batch.length === MAX_INPUTS || (batch.length > 0 && bytes + size > MAX_BYTES)) {
      yield batch
      batch = []
      bytes = 0
    }
    batch.push(text)
    bytes += size
  }
  if (batch.length > 0) yield batch
}
