import { scriptJson } from '../tag.ts'
import { AssetQueue } from './asset-queue.ts'
import type { AssetSource } from './asset-source.ts'
import { scriptTags, styleTags, type ScriptOptions, type StyleOptions } from './asset-tags.ts'

/** The styles and scripts of one page, by handle. A `src` is a file under `assets/`, a path from `/` or a URL. */
export class Assets {
  readonly #theme: AssetSource
  readonly #styles = new AssetQueue<StyleOptions>('style')
  readonly #scripts = new AssetQueue<ScriptOptions>('script')
  readonly #printed = new Set<string>()

  constructor(theme: AssetSource) {
    this.#theme = theme
  }

  /** Makes a handle known. It is printed only if it is enqueued, or something enqueued depends on it. */
  registerStyle(handle: string, src?: string, options: StyleOptions = {}): this {
    this.#styles.register(handle, src, options)
    return this
  }

  registerScript(handle: string, src?: string, options: ScriptOptions = {}): this {
    this.#scripts.register(handle, src, options)
    return this
  }

  /** Puts a style on the page. Without `src`, the handle must be registered by the time it is printed. */
  enqueueStyle(handle: string, src?: string, options?: StyleOptions): this {
    this.#styles.enqueue(handle, src, options)
    return this
  }

  enqueueScript(handle: string, src?: string, options?: ScriptOptions): this {
    this.#scripts.enqueue(handle, src, options)
    return this
  }

  /** It is still printed if something enqueued depends on it. */
  dequeueStyle(handle: string): this {
    this.#styles.dequeue(handle)
    return this
  }

  dequeueScript(handle: string): this {
    this.#scripts.dequeue(handle)
    return this
  }

  /** CSS to print after a style. It is code: keep users' text out of it. */
  addInlineStyle(handle: string, css: string): this {
    this.#styles.get(handle).after.push(css)
    return this
  }

  /** JavaScript to print beside a script. It is code: pass users' text with {@link localizeScript}. */
  addInlineScript(handle: string, code: string, position: 'before' | 'after' = 'after'): this {
    this.#scripts.get(handle)[position].push(code)
    return this
  }

  /** Gives a script JSON data as `window[name]`. */
  localizeScript(handle: string, name: string, data: unknown): this {
    this.#scripts.get(handle).before.push(`window[${scriptJson(name)}] = ${scriptJson(data)}`)
    return this
  }

  /** The tags for `<head>`. `head.render()` includes them. */
  header(): string {
    return this.#print(false)
  }

  /** The tags for the end of `<body>`: footer scripts, and whatever was enqueued after the head was printed. */
  footer(): string {
    return this.#print(true)
  }

  /** @internal A second page rendered in the same request needs the tags again. */
  rewind(): void {
    this.#printed.clear()
  }

  #print(footer: boolean): string {
    const isNew = (key: string): boolean => !this.#printed.has(key) && Boolean(this.#printed.add(key))
    let html = ''
    for (const style of this.#styles.ordered()) {
      if (isNew(`style ${style.handle}`)) html += styleTags(this.#theme, style)
    }
    const all = this.#scripts.ordered()
    for (const script of footer ? all : this.#scripts.ordered(({ options }) => !options.footer)) {
      if (isNew(`script ${script.handle}`)) html += scriptTags(this.#theme, script, all)
    }
    return html
  }
}
