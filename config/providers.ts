import { AuthPlugin } from '@atomicjs/auth'
import { CachePlugin } from '@atomicjs/cache'
import type { ProvidersConfig } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { FilesPlugin } from '@atomicjs/files'
import { I18nPlugin } from '@atomicjs/i18n'
import { MailPlugin } from '@atomicjs/mail'
import { QueuePlugin } from '@atomicjs/queue'
import { RealtimePlugin } from '@atomicjs/realtime'
import { SchedulerPlugin } from '@atomicjs/scheduler'
import { SessionPlugin } from '@atomicjs/session'
import { TelemetryPlugin } from '@atomicjs/telemetry'
import { ThemePlugin } from '@atomicjs/theme'

// Only what is listed here loads. The framework's plugins always load before yours.
export default {
  plugins: [
    DatabasePlugin,
    ThemePlugin,
    SessionPlugin,
    AuthPlugin,
    I18nPlugin,
    CachePlugin,
    FilesPlugin,
    MailPlugin,
    RealtimePlugin,
    QueuePlugin,
    SchedulerPlugin,
    TelemetryPlugin,
    (await import('../plugins/ExamplePlugin/ExamplePlugin.ts')).ExamplePlugin, // The demo: see its README.
  ],
} satisfies ProvidersConfig
