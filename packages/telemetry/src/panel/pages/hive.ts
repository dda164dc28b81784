import { flatten } from '../flatten.ts'
import type { Visit } from '../visit.ts'

export function show(visit: Visit): void {
  visit.show('hive', { entries: flatten(visit.app.redactedConfig().all(), visit.filters.text('q')) })
}
