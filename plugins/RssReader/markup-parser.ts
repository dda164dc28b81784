import { createRequire } from 'node:module'
import type { Handler, Parser, ParserOptions } from 'htmlparser2'
import { FeedError } from './feed.ts'

/** The parser's work for each tag grows with the depth. */
const MAX_DEPTH = 1000

const load = createRequire(import.meta.url)

/** Loads htmlparser2 on first use, and without a promise, since `parseFeed` gives none. */
export function markupParser(handler: Partial<Handler>, options?: ParserOptions): Parser {
  const library = load('htmlparser2') as typeof import('htmlparser2')
  let depth = 0
  const guarded: Partial<Handler> = {
    ...handler,
    onopentagname() {
      if (++depth > MAX_DEPTH) throw new FeedError(`The feed nests elements more than ${MAX_DEPTH} deep.`)
    },
    onclosetag(name, implied) {
      depth--
      handler.onclosetag?.(name, implied)
    },
  }
  return new library.Parser(guarded, options)
}
