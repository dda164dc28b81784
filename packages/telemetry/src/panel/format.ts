// How the panel's templates write numbers and times. All times are UTC.
type Time = Date | number | string

const NONE = '–'
const WHOLE = new Intl.NumberFormat('en')
const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 })

export function count(value: number): string {
  return WHOLE.format(value)
}

export function short(value: number | null): string {
  return value === null ? NONE : SHORT.format(value)
}

export function percent(part: number, whole: number): string {
  const share = whole > 0 ? (100 * part) / whole : 0
  return share > 0 && share < 0.01 ? '<0.01%' : `${Number(share.toFixed(2))}%`
}

export function duration(ms: number | null): string {
  if (ms === null) return NONE
  if (ms < 999.5) return `${Number(ms.toFixed(ms < 10 ? 1 : 0))} ms`
  if (ms < 60_000) return `${Number((ms / 1000).toFixed(1))} s`
  return roughly(ms)
}

export function bytes(value: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(value, 1)) / 3))
  return `${Number((value / 1000 ** power).toPrecision(3))} ${['B', 'kB', 'MB', 'GB'][power]}`
}

export function relative(time: Time): string {
  const ms = new Date(time).getTime() - Date.now()
  if (Math.abs(ms) < 2000) return 'just now'
  return ms < 0 ? `${roughly(-ms)} ago` : `in ${roughly(ms)}`
}

export function stamp(time: Time): string {
  return `${new Date(time).toISOString().slice(0, 19).replace('T', ' ')} UTC`
}

/** A state such as `timed_out`, as words. */
export function words(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ')
}

function roughly(ms: number): string {
  const seconds = Math.round(ms / 1000)
  if (seconds < 60) return `${seconds} s`
  if (seconds < 3570) return `${Math.round(seconds / 60)} min`
  return seconds < 2 * 86_400 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`
}
