// In order: most browsers also claim to be the ones below them.
const BROWSERS = {
  Edge: /Edg(e|A|iOS)?\//,
  Opera: /OPR\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
}
const SYSTEMS = {
  iOS: /iPhone|iPad/,
  Android: /Android/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  Linux: /Linux/,
}

/** Enough for people to know their own devices by, such as `Firefox · Linux`. Empty if there is no User-Agent. */
export function deviceName(userAgent: string): string {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (known) => Object.entries(known).find(([, mark]) => mark.test(userAgent))?.[0] ?? [],
  )
  return names.join(' · ') || userAgent.slice(0, 40)
}
