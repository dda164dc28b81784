const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
const ZONES = new Map(
  Object.entries({ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3 })
    .concat(Object.entries({ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 }))
    .concat(Object.entries({ msk: 3, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 })),
)

const DAYS = [
  /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)/,
  /^(?:\p{L}+\.?,? ?)?(?<day>\d\d?)[ -](?<month>[a-z]{3})[a-z]*\.?,?[ -](?<year>\d{4}|\d\d)/u,
  /^(?:[a-z]+,? )?(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?),? (?<year>\d{4})/,
]
const TIME = /^(?:t|,? )(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([ap])m\b)?/
const OFFSET = /^(?:gmt|utc?)?([+-])(\d\d?):?(\d\d|0)?(?: \(?[a-z]+\)?)?$/

/** RFC 822, ISO 8601 and their common misspellings. With no zone it is UTC, where `Date` would use the machine's. */
export function parseDate(written: string): Date | null {
  const text = written.slice(0, 200).toLowerCase().replace(/\s+/g, ' ').trim()
  const date = DAYS.map((form) => form.exec(text)).find(Boolean)
  if (!date) return null
  const { year = '', month = '', day = '' } = date.groups ?? {}
  const rest = text.slice(date[0].length)
  const [time = '', hour = 0, minute = 0, second = 0, half] = TIME.exec(rest) ?? []

  const monthIndex = /\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month)
  const century = year.length === 4 ? 0 : Number(year) < 50 ? 2000 : 1900
  const midnight = new Date(Date.UTC(century + Number(year), monthIndex, Number(day)))
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour)
  const offset = offsetMinutes(rest.slice(time.length).trim())
  const possible =
    midnight.getUTCMonth() === monthIndex && hours <= 24 && Number(minute) < 60 && Number(second) < 61
  if (!possible || offset === undefined) return null
  const seconds = (hours * 60 + Number(minute) - offset) * 60 + Number(second)
  return new Date(midnight.getTime() + Math.round(seconds * 1000))
}

function offsetMinutes(zone: string): number | undefined {
  const [, sign, hours, minutes = 0] = OFFSET.exec(zone) ?? []
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
  const named = ZONES.get(zone || 'utc')
  return named === undefined ? undefined : named * 60
}
