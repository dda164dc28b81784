/** Text that cannot move the cursor, recolour the screen or reorder a line. Keeps line breaks and tabs. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, escape)
}

/** The same, on one line. */
export function printableLine(text: string): string {
  return printable(text).replace(/[\n\t]/g, ' ')
}

/** As JSON writes it, so that escaped JSON still parses to the same value. */
function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
