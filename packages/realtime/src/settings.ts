import { defineSettings, setting, type SettingsInput, type SettingsOf } from '@atomicjs/config'

/** The settings of `config/realtime.ts`. */
export const realtimeSettings = defineSettings({
  file: 'realtime',
  key: 'REALTIME',
  fields: {
    driver: setting.choice(['auto', 'database', 'redis', 'memory'], {
      env: 'BROADCAST_DRIVER',
      default: 'auto',
      about:
        'What carries broadcasts between processes. `auto` is Redis when it is configured, or else the database.',
    }),
    pollInterval: setting.number({
      env: 'BROADCAST_POLL_INTERVAL',
      default: 0.1,
      min: 0.01,
      max: 10,
      about: 'Seconds between looks at the database, while a process has sockets.',
    }),
    attach: setting.boolean({
      env: 'WEBSOCKET_ATTACH',
      default: true,
      about: "Takes WebSockets on the application's own port. Turn it off to leave them to `ws/serve`.",
    }),
    port: setting.integer({
      env: 'WEBSOCKET_PORT',
      default: 3001,
      max: 65535,
      about: 'The port of `ws/serve`.',
    }),
    origins: setting.list({
      env: 'WEBSOCKET_ORIGINS',
      default: [],
      about: 'Other sites whose pages may connect, such as `https://app.example.com`.',
    }),
    heartbeat: setting.number({
      env: 'WEBSOCKET_HEARTBEAT',
      default: 25,
      min: 0.05,
      max: 3600,
      about: 'Seconds between pings. A peer that has not answered by the next one is dropped.',
    }),
    maxMessageSize: setting.integer({
      env: 'WEBSOCKET_MAX_MESSAGE_SIZE',
      default: 64 * 1024,
      min: 256,
      max: 2 ** 30,
      about: 'The largest message from a client, in bytes.',
    }),
    messageRate: setting.integer({
      env: 'WEBSOCKET_MESSAGE_RATE',
      default: 50,
      min: 1,
      about: "Messages a second from one client. It may use four seconds' worth at once.",
    }),
    maxBuffer: setting.integer({
      env: 'WEBSOCKET_MAX_BUFFER',
      default: 1024 * 1024,
      min: 1024,
      about: 'Unsent bytes at which a slow reader is dropped.',
    }),
    maxChannels: setting.integer({
      env: 'WEBSOCKET_MAX_CHANNELS',
      default: 100,
      min: 1,
      about: 'Channels that one socket may be in.',
    }),
    maxConnections: setting.integer({
      env: 'WEBSOCKET_MAX_CONNECTIONS',
      default: 10_000,
      min: 1,
      about: 'Sockets in one process. Further ones get a 503.',
    }),
  },
  check: ({ origins }) => origins.flatMap((origin) => originProblem('WEBSOCKET_ORIGINS', origin) ?? []),
})

export type RealtimeConfig = SettingsInput<typeof realtimeSettings>
export type RealtimeSettings = SettingsOf<typeof realtimeSettings>

export function originProblem(where: string, origin: string): string | undefined {
  if (/^[a-z][\w+.-]*:\/\/[^/*\sA-Z]+$/.test(origin)) return undefined
  return `${where} holds "${origin}". Each origin must be like https://app.example.com: lower case, with no path or wildcard.`
}
