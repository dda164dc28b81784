import { posix, relative, sep } from 'node:path'

/** `new URL(path, import.meta.url)` goes on meaning what it does in the source, whichever bundle it ends up in. */
export const keepRelativeUrls = {
  name: 'keep-relative-urls',
  transform(code, id) {
    if (!code.includes('import.meta') || !id.endsWith('.ts')) return null
    const folder = posix.dirname(relative('src', id).split(sep).join('/'))
    const marked = relativeUrlsIn(this.parse(code, { lang: 'ts' })).reduceRight(
      (text, { start, end, value }) =>
        `${text.slice(0, start)}"dist:${posix.join(folder, value)}"${text.slice(end)}`,
      code,
    )
    return { code: marked, map: null }
  },
  renderChunk(code, { fileName }) {
    const up = '../'.repeat(fileName.split('/').length - 1)
    return { code: code.replaceAll('new URL("dist:', `new URL("${up}`), map: null }
  },
}

/** From the syntax tree, since generators hold the same call as text. */
function relativeUrlsIn(node) {
  if (typeof node !== 'object' || node === null) return []
  const isRelativeUrl = node.callee?.name === 'URL' && node.arguments[1]?.object?.type === 'MetaProperty'
  return isRelativeUrl ? [node.arguments[0]] : Object.values(node).flatMap(relativeUrlsIn)
}
