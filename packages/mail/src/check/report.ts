/** What was found for one of SPF, DKIM and DMARC. */
export interface Finding {
  /** `unknown` means that DNS gave no answer, which says nothing about the record. */
  status: 'good' | 'weak' | 'invalid' | 'missing' | 'unknown'
  /** Null when the status is `unknown`. */
  score: number | null
  outOf: number
  /** The DNS name that the record is, or should be, at. */
  name: string
  record?: string
  advice: string[]
}

export interface DomainReport {
  domain: string
  /** From 0 to 100, or null if any finding is `unknown`. */
  score: number | null
  spf: Finding
  dkim: Finding
  dmarc: Finding
}

export const POINTS = { spf: 35, dkim: 30, dmarc: 35 }

export type Verdict = Omit<Finding, 'outOf'>

/** Points lost, and how to win them back. */
export type Penalty = [points: number, advice: string]

export function graded(name: string, record: string, outOf: number, penalties: Penalty[]): Verdict {
  const lost = penalties.reduce((sum, [points]) => sum + points, 0)
  const advice = penalties.map(([, text]) => text)
  return { status: lost > 0 ? 'weak' : 'good', score: Math.max(0, outOf - lost), name, record, advice }
}

export function invalid(name: string, record: string | undefined, advice: string): Verdict {
  return { status: 'invalid', score: 0, name, record, advice: [advice] }
}

export function missing(name: string, advice: string): Verdict {
  return { status: 'missing', score: 0, name, advice: [advice] }
}

/** The `tag=value;` list of a DKIM or DMARC record. */
export function parseTags(record: string): Map<string, string> {
  const pairs = record.split(';').filter((pair) => pair.includes('='))
  return new Map(
    pairs.map((pair) => {
      const at = pair.indexOf('=')
      return [pair.slice(0, at).trim().toLowerCase(), pair.slice(at + 1).trim()]
    }),
  )
}
