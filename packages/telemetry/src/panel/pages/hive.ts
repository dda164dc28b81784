import { flatten } from '../flatten.ts'
import type { PanelRequest } from '../panel-request.ts'

export function show(request: PanelRequest): void {
  request.show('hive', { entries: flatten(request.app.redactedConfig().all(), request.filters.text('q')) })
}
