import { CONTEXT } from '../catalogue-file.ts'

export interface Message {
  key: string
  line: number
  /** The second text of a `tn` call. */
  plural?: string | undefined
}

const LITERAL = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\`(?:[^\`\\$]|\\.|\$(?!\{))*\``
const TRANSLATION = new RegExp(
  String.raw`(?<![\w$])(t|tn|tx|tHtml)\(\s*(${LITERAL})\s*(?:,\s*(${LITERAL})\s*)?(?=[,)])`,
  'g',
)
/** Calls whose sentences reach `req.t` later: errors for visitors, and checks of zod or of a model. */
const REFUSAL =
  /\b(?:new ValidationError|rule\.\w+)\(|\b(?:new HttpError|super)\((?=\s*4\d\d\b)|(?<!setting)\.(?:refine|superRefine|addIssue|regex|min|max|length|email|url)\(/g
const TOKEN = new RegExp(String.raw`${LITERAL}|\`(?:[^\`\\]|\\.)*\`|[()]`, 'g')
const SENTENCE = /^\p{Lu}.*[.?!]$/su
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/\*\*|\* ).*$/gm
const MAX_CALL_LENGTH = 2000
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' }

/** The messages that stand as plain string literals in code or in a template. */
export function extractMessages(original: string): Message[] {
  const source = original.replace(COMMENT_LINE, '')
  const lineAt = (index: number): number => source.slice(0, index).split('\n').length
  const messages: Message[] = []

  for (const { 1: name, 2: first = '', 3: second, index } of source.matchAll(TRANSLATION)) {
    const line = lineAt(index)
    if (name === 'tx' && second) messages.push({ key: unquote(second) + CONTEXT + unquote(first), line })
    else
      messages.push({
        key: unquote(first),
        line,
        plural: name === 'tn' ? unquote(second ?? first) : undefined,
      })
  }
  for (const { 0: call, index } of source.matchAll(REFUSAL)) {
    const start = index + call.length
    for (const key of sentencesOfCall(source.slice(start, start + MAX_CALL_LENGTH))) {
      messages.push({ key, line: lineAt(index) })
    }
  }
  return messages.filter(({ key }) => key !== '')
}

/** `text` starts just inside the call's bracket. */
function sentencesOfCall(text: string): string[] {
  const sentences: string[] = []
  let depth = 1
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '(') depth++
    else if (token === ')' && --depth === 0) break
    else if (!/^`.*\$\{/s.test(token) && SENTENCE.test(unquote(token))) sentences.push(unquote(token))
  }
  return sentences
}

function unquote(literal: string): string {
  return literal.slice(1, -1).replace(/\\(u[\da-f]{4}|.)/gis, (_, escape: string) => {
    return escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPES[escape] ?? escape)
  })
}
