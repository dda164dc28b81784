const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Text in Telegram's HTML. Make it with {@link html}. */
export class Html {
  constructor(readonly markup: string) {}
}

type Value = string | number | bigint | boolean | Html | null | undefined | readonly Value[]

/** A formatted message whose values stay text: ``html`<b>${name}</b>` ``. Lists and other `html` may be values. */
export function html(markup: TemplateStringsArray, ...values: Value[]): Html {
  return new Html(markup.reduce((before, piece, index) => before + render(values[index - 1]) + piece))
}

function render(value: Value): string {
  if (value instanceof Html) return value.markup
  if (typeof value === 'object' && Array.isArray(value)) return (value as Value[]).map(render).join('')
  return escapeHtml(String((value as string | undefined) ?? ''))
}

/** Keeps text as it is under `parseMode: 'HTML'`. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
}

/** Keeps text as it is under `parseMode: 'MarkdownV2'`. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\_*[\]()~`>#+\-=|{}.!]/g, '\\$&')
}
