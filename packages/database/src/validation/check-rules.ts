import { ValidationError, type FieldIssue } from '@atomicjs/errors'
import type { RuleContext, Rules } from './types.ts'

type Place = Pick<RuleContext, 'db' | 'table' | 'self'>

/** Throws a `ValidationError` with the first broken rule of each field. `unique` and `exists` need the `db`. */
export async function checkRules(data: object, rules: Rules, place: Place = {}): Promise<void> {
  const issues = await findIssues(data, rules, place)
  if (issues.length > 0) throw new ValidationError(issues)
}

export async function findIssues(record: object, rules: Rules, place: Place): Promise<FieldIssue[]> {
  const data = record as RuleContext['data']
  const issues: FieldIssue[] = []
  for (const [field, list] of Object.entries(rules)) {
    const value = data[field]
    const missing = value == null || value === ''
    for (const each of list) {
      if ((missing && !each.evenIfMissing) || (await each.test(value, { ...place, field, data }))) continue
      issues.push({ field, message: each.message, params: each.params })
      break
    }
  }
  return issues
}
