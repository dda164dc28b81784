import type { LoadedConfig } from '@atomicjs/config'
import type { App } from '../app.ts'
import { Log } from '../log/log.ts'
import { loggingSettings } from '../log/logging-settings.ts'
import { Redactor } from '../log/redactor.ts'

export function createLog(app: App, { secrets, warnings, env }: LoadedConfig): Log {
  const { driver, days, level, channels, redact } = app.settings(loggingSettings)
  const redactor = new Redactor(redact)
  const custom = Object.entries(env).filter(
    ([name]) => name.startsWith('CONFIG_') && redactor.isSecretKey(name),
  )
  redactor.addSecrets(...secrets, ...custom.map(([, value]) => value))

  const log = new Log({
    folder: app.paths.logs,
    driver,
    days,
    echo: driver === 'file' && !app.production && process.stderr.isTTY,
    level: level ?? (app.debug ? 'debug' : 'info'),
    channels,
    dumps: app.debug ? app.paths.dumps : undefined,
    redactor,
    context: () => (app.requestId ? { requestId: app.requestId } : undefined),
  })
  for (const warning of warnings) log.warn(warning)
  return log
}
