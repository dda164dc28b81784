import { AtomicError } from '@atomicjs/errors'
import { tag, type Attributes } from '../tag.ts'
import type { Entry } from './asset-queue.ts'
import type { AssetSource } from './asset-source.ts'

interface AssetOptions {
  /** Handles of the same kind that are printed first. */
  deps?: readonly string[]
  attributes?: Attributes
  /** Prints the file's content in the page, in place of a link to it. */
  inline?: boolean
}

export interface StyleOptions extends AssetOptions {
  media?: string
}

export interface ScriptOptions extends AssetOptions {
  /** Prints it before `</body>`, unless a script in the head depends on it. */
  footer?: boolean
  /** Dropped when inline code or a dependent script would otherwise run too early. */
  strategy?: 'defer' | 'async'
  module?: boolean
}

const FOREIGN = /^(?:https?:|data:|\/\/)/i

export function styleTags(theme: AssetSource, { handle, src, options, after }: Entry<StyleOptions>): string {
  const { media, attributes, inline } = options
  const style = (css: string, own?: Attributes): string =>
    tag('style', { media, nonce: nonceOf(theme), ...own }, css.replace(/<\/(?=style)/gi, '<\\/'))

  let html = ''
  if (src !== undefined) {
    const own = { id: `${handle}-css`, ...attributes }
    html = inline
      ? style(contentOf(theme, src), own)
      : tag('link', { rel: 'stylesheet', href: theme.asset(src), media, nonce: nonceFor(theme, src), ...own })
  }
  return after.length > 0 ? html + style(after.join('\n')) : html
}

/** `all` is every script of the page. */
export function scriptTags(
  theme: AssetSource,
  entry: Entry<ScriptOptions>,
  all: Entry<ScriptOptions>[],
): string {
  const { handle, src, options, before, after } = entry
  const type = options.module ? 'module' : undefined
  const script = (code: string, own?: Attributes): string =>
    tag('script', { nonce: nonceOf(theme), ...own }, code.replace(/<(?=\/?script|!--)/gi, '\\x3C'))

  let html = before.length > 0 ? script(before.join('\n;')) : ''
  const own = { id: `${handle}-js`, type, ...options.attributes }
  if (src !== undefined && options.inline) html += script(contentOf(theme, src), own)
  else if (src !== undefined) {
    const strategy = strategyOf(entry, all)
    const timing = { defer: strategy === 'defer', async: strategy === 'async' }
    html += tag('script', { src: theme.asset(src), ...timing, nonce: nonceFor(theme, src), ...own }, '')
  }
  return after.length > 0 ? html + script(after.join('\n;'), { type }) : html
}

/** A script is deferred or async only if every script that depends on it can wait too. */
function strategyOf(entry: Entry<ScriptOptions>, all: Entry<ScriptOptions>[]): ScriptOptions['strategy'] {
  const { strategy, module, inline, deps = [] } = entry.options
  const dependents = all.filter(({ options }) => options.deps?.includes(entry.handle))
  if (strategy === 'async' && dependents.length + deps.length + entry.after.length === 0) return 'async'
  if (!strategy || module || inline || entry.after.length > 0) return undefined
  return dependents.every((other) => other.options.module || strategyOf(other, all)) ? 'defer' : undefined
}

function contentOf({ folder }: AssetSource, src: string): string {
  const asset = folder.asset(src)
  if (asset) return folder.read(asset)
  throw new AtomicError(`Only a file in ${folder.dir}assets can be inlined, and "${src}" is not one.`)
}

function nonceOf({ req }: AssetSource): string | undefined {
  return req?.res?.cspNonce
}

/**
 * Only files of other sites need a nonce. A page that uses none can be sent with the precomputed
 * Content-Security-Policy.
 */
function nonceFor(theme: AssetSource, src: string): string | undefined {
  return FOREIGN.test(src) ? nonceOf(theme) : undefined
}
