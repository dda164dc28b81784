import { hostname } from 'node:os'
import { LEVELS, listLogs, readLog } from '../../logs/log-files.ts'
import type { PanelRequest } from '../panel-request.ts'

export async function list(request: PanelRequest): Promise<void> {
  const { app, filters } = request
  const files = await listLogs(app.paths.logs)
  const channels = [...new Set(files.map((file) => file.channel))].sort()
  const channel = filters.text('channel') ?? (channels.includes('app') ? 'app' : (channels[0] ?? 'app'))
  const days = files.filter((file) => file.channel === channel)
  const day = filters.text('day') ?? days[0]?.day ?? null
  const filter = {
    level: filters.choice('level', LEVELS),
    text: filters.text('q'),
    before: filters.number('before'),
  }
  // Only a name from the listing is ever opened.
  const file = days.find((each) => each.day === day)
  const { entries, next } = file ? await readLog(app.paths.logs, file, filter) : { entries: [], next: null }

  request.show('logs', {
    host: hostname(),
    channel,
    day,
    bytes: file?.bytes ?? 0,
    channels,
    days: [...new Set(files.map((each) => each.day))],
    entries: app.log.redactor.value(entries),
    next,
  })
}
