import { createRequire } from 'node:module'
import { Script } from 'node:vm'
import type { Eta, EtaConfig } from 'eta'
import { TemplateError } from './template-error.ts'

/** What Eta's generated code expects of `this`, and the scope that gives templates their globals. */
export interface Runtime {
  globals: object
  config: { escapeFunction(value: unknown): string; filterFunction(value: unknown): unknown }
  render(name: string, data: object, options: object): string
  RuntimeErr(error: unknown, source: string, line: number, file: string): never
}

export type Template = (this: Runtime, data: object, options: { filepath: string }) => string

type Tokens = ReturnType<Eta['parse']>

const OWN = '__eta, it, layout, include'
const OPEN = `const __run = (() => { with (this.globals) with (it) return (${OWN}) => { 'use strict';`
const CLOSE = `} })(); __run(${OWN})`

const CONFIG: Partial<EtaConfig> = {
  // Tracks the current line. It costs one assignment for each tag, so it stays on in production.
  debug: true,
  autoFilter: true,
  plugins: [{ processAST: inScope }],
}

/** Loads Eta on first use, so that an application that sends only JSON never pays for it. */
export function createCompiler(): (source: string, file: string) => Template {
  let eta: Eta | undefined
  return (source, file) => {
    eta ??= new (createRequire(import.meta.url)('eta') as { Eta: typeof Eta }).Eta(CONFIG)
    try {
      return eta.compile(source) as unknown as Template
    } catch (error) {
      const [line, problem] = diagnose(eta, source, error as Error)
      throw new TemplateError(file, line, problem, undefined)
    }
  }
}

/**
 * Data and globals become plain names. The body is strict, or an assignment to an undeclared name
 * would make a global that the next request could read.
 */
function inScope(tokens: Tokens): Tokens {
  const code = (val: string, lineNo = 1): Tokens[number] => ({ t: 'e', val, lineNo })
  // Eta ends its line marker with no semicolon, so code that starts with a bracket would continue it.
  const separated = tokens.map((token) =>
    typeof token !== 'string' && token.t === 'e' && /^[[(`]/.test(token.val)
      ? code(`;${token.val}`, token.lineNo)
      : token,
  )
  const lastLine = tokens.findLast((token) => typeof token !== 'string')?.lineNo
  return [code(OPEN), ...separated, code(CLOSE, lastLine)]
}

/** Eta gives the line of an unclosed tag. For bad JavaScript, V8 gives a line of the generated code. */
function diagnose(eta: Eta, source: string, error: Error): [line: number, problem: string] {
  const [, problem, line] = /^(unclosed \w+) at line (\d+)/.exec(error.message) ?? []
  if (problem) return [Number(line), problem]
  const code = `(function () {${eta.compileToString(source)}})`
  try {
    new Script(code, { filename: 'template' })
  } catch (syntax) {
    const { stack = '', message } = syntax as Error
    const before = code.split('\n').slice(0, Number(/^template:(\d+)/.exec(stack)?.[1]))
    const at = before.findLastIndex((text) => text.startsWith('__eta.line='))
    const tagLine = Number(before[at]?.slice('__eta.line='.length) ?? 1)
    const pastTheEnd = before.some((text) => text === CLOSE)
    if (pastTheEnd) return [tagLine, 'a bracket opened or closed on or before this line has no partner']
    // The code of a tag may start lines below its opening.
    const opening = before[at + 1]?.trim() ?? ''
    const skipped = source
      .split('\n')
      .slice(tagLine - 1)
      .findIndex((text) => text.includes(opening))
    return [tagLine + Math.max(0, skipped) + Math.max(0, before.length - at - 2), message]
  }
  return [1, error.message]
}
