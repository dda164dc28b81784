/** The data of each server-sent event. A body with no events is yielded whole, as it may be a JSON error. */
export async function* eventData(body: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let data: string[] = []
  let stray: string[] | undefined = []
  for await (const line of linesOf(body)) {
    if (line.startsWith('data:')) {
      data.push(line.slice(5).replace(/^ /, ''))
      stray = undefined
    } else if (line === '') {
      if (data.join('')) yield data.join('\n')
      data = []
    } else if (!line.startsWith(':')) stray?.push(line)
  }
  const rest = (stray ?? data).join('\n')
  if (rest) yield rest
}

async function* linesOf(body: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder()
  let unfinished = ''
  let afterReturn = false
  for await (const chunk of body) {
    const text = decoder.decode(chunk, { stream: true })
    if (!text) continue
    // A CRLF can be cut in two by the network.
    const lines = text.slice(afterReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/)
    afterReturn = text.endsWith('\r')
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop() ?? ''
    yield* lines
  }
  if (unfinished) yield unfinished
}
