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
    echo: echoes(app),
    level: level ?? (app.debug ? 'debug' : 'info'),
    channels,
    dumps: app.debug ? app.paths.dumps : undefined,
    redactor,
    context: () => (app.requestId ? { requestId: app.requestId } : undefined),
  })
  for (const warning of warnings) log.warn(warning)
  return log
}

/** Also on standard error, where the log's own settings would leave a warning in a file that nobody is reading. */
export function warnLoudly(app: App, message: string): void {
  app.log.warn(message)
  if (!echoes(app)) process.stderr.write(`WARNING: ${message}\n`)
}

function echoes(app: App): boolean {
  return app.settings(loggingSettings).driver === 'file' && !app.production && process.stderr.isTTY
}
