import { posix } from 'node:path'

/** A change to a file of the user's, such as the line that loads what was generated. */
export interface Wiring {
  file: string
  /** The new text, the same text if it is wired already, or undefined if the file has an unknown shape. */
  apply(text: string): string | undefined
  /** What to do by hand in that case. */
  advice: string
}

export interface Use {
  /** The user's file. */
  file: string
  /** The generated file, and the export to import from it. */
  from: string
  name: string
  /** Whether `from` is a package's name. */
  isPackage?: boolean
}

/** Adds an entry to the end of the list or object that `opening` matches the start of. */
export function addEntry(use: Use, opening: RegExp, entry: string): Wiring {
  return wire(use, `list ${entry}`, (text) => {
    const found = opening.exec(masked(text))
    const end = found ? closingOf(masked(text), found.index + found[0].length) : undefined
    if (end === undefined) return undefined
    const last = masked(text).slice(0, end).trimEnd().length
    const comma = /[[{,]/.test(text.charAt(last - 1)) ? '' : ','
    const lineBreak = /\n([ \t]*)$/.exec(text.slice(0, end))
    const addition = lineBreak ? `  ${entry},\n${lineBreak[1]}` : ` ${entry}`
    return text.slice(0, last) + comma + text.slice(last, end) + addition + text.slice(end)
  })
}

/** Adds a statement to the end of a route file's function. It is given the function's first parameter. */
export function addStatement(use: Use, statement: (parameter: string) => string, example: string): Wiring {
  return wire(use, `call ${statement(example)}`, (text) => {
    const found = /^export default [\w (]*\((\w+)[^)]*\)\)? *(?:=> *)?\{/m.exec(masked(text))
    const end = found ? closingOf(masked(text), found.index + found[0].length) : undefined
    if (!found?.[1] || end === undefined) return undefined
    return `${text.slice(0, end).trimEnd()}\n  ${statement(found[1])}\n${text.slice(end)}`
  })
}

function wire(
  { file, from, name, isPackage }: Use,
  action: string,
  edit: (text: string) => string | undefined,
): Wiring {
  const path = isPackage ? from : posix.relative(posix.dirname(file), from).replace(/^(?!\.)/, './')
  const line = `import { ${name} } from '${path}'`
  return {
    file,
    advice: `add "${line}" and ${action}.`,
    apply(text) {
      const mentions = masked(text).match(new RegExp(`\\b${name}\\b`, 'g'))?.length ?? 0
      if (mentions > 0 && !text.includes(path)) return undefined
      // A single mention is an import whose use was deleted or commented out.
      if (mentions > 1) return text
      const edited = edit(text.replaceAll('\r\n', '\n'))
      if (!edited) return undefined
      const last = [...masked(edited).matchAll(/^import\b[^'"]*['"] *['"].*\n/gm)].at(-1)
      const at = last ? last.index + last[0].length : 0
      const result = mentions > 0 ? edited : `${edited.slice(0, at)}${line}\n${edited.slice(at)}`
      return text.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result
    },
  }
}

/** The same length of text, with comments and the insides of strings blanked out. */
function masked(text: string): string {
  return text.replace(
    /\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\.|(?!\1).)*\1|(`)(?:\\.|[^`])*`/g,
    (found, quote, tick) => {
      const mark = (quote ?? tick ?? '') as string
      return mark + found.slice(mark.length, found.length - mark.length).replace(/./g, ' ') + mark
    },
  )
}

/** The position of the bracket that closes the one just before `start`. */
function closingOf(code: string, start: number): number | undefined {
  for (let at = start, depth = 1; at < code.length; at++) {
    if ('([{'.includes(code.charAt(at))) depth++
    if (')]}'.includes(code.charAt(at)) && --depth === 0) return at
  }
  return undefined
}
