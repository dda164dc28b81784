import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

export const rssSettings = defineSettings({
  file: 'rss',
  key: 'RSS',
  fields: {
    feeds: setting.list({
      env: 'RSS_FEEDS',
      default: [],
      // The address of a private feed is its password.
      secret: true,
      about: 'The addresses that `rss/sync` and the scheduler keep in the cache.',
    }),
    syncCron: setting.string({
      env: 'RSS_SYNC_CRON',
      default: '*/15 * * * *',
      about: 'When the scheduler syncs them, as a cron expression.',
    }),
    maxAge: setting.integer({
      env: 'RSS_MAX_AGE',
      default: 1800,
      about: 'Seconds after which reading a cached feed asks its site again.',
    }),
    maxItems: setting.integer({
      env: 'RSS_MAX_ITEMS',
      default: 100,
      min: 1,
      about: "How many of a feed's newest items are cached.",
    }),
    timeout: setting.number({
      env: 'RSS_TIMEOUT',
      default: 10,
      min: 0.1,
      max: 600,
      about: 'Seconds to wait for a feed.',
    }),
  },
  check: ({ feeds }) =>
    feeds.flatMap((url, index) =>
      /^https?:\/\//.test(url) && URL.canParse(url)
        ? []
        : `Entry ${index + 1} of RSS_FEEDS must be an address starting with http:// or https://.`,
    ),
})

/** What the application's config/rss.ts may export. */
export type RssConfig = SettingsInput<typeof rssSettings>
