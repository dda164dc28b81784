import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

const LOCAL_HOST = /^([^.:]+|127\.[\d.]+|\[::1\]|.+\.(localhost|local|test))$/

export const wordPressSettings = defineSettings({
  file: 'wordpress',
  key: 'WORDPRESS',
  fields: {
    url: setting.url({ env: 'WORDPRESS_URL', about: "The site's home address, without /wp-json." }),
    username: setting.string({ env: 'WORDPRESS_USERNAME', about: 'The account for writes and drafts.' }),
    password: setting.string({
      env: 'WORDPRESS_APP_PASSWORD',
      secret: true,
      about: "An application password from that account's profile page.",
    }),
    prettyPermalinks: setting.boolean({
      env: 'WORDPRESS_PRETTY_PERMALINKS',
      default: true,
      about: 'False calls `/?rest_route=`, for a site with plain permalinks.',
    }),
    timeout: setting.number({
      env: 'WORDPRESS_TIMEOUT',
      default: 30,
      min: 0.1,
      max: 600,
      about: 'Seconds to wait for each answer.',
    }),
    cacheTtl: setting.integer({
      env: 'WORDPRESS_CACHE_TTL',
      default: 3600,
      min: 1,
      about: 'Seconds for which a synced copy is kept.',
    }),
    sync: setting.list({
      env: 'WORDPRESS_SYNC',
      default: ['posts', 'categories', 'tags', 'media'],
      about: 'The collections that `wordpress/sync` and the schedule copy.',
    }),
    syncCron: setting.string({
      env: 'WORDPRESS_SYNC_CRON',
      about: 'When the scheduler syncs, as a cron expression. Never, if unset.',
    }),
  },
  check: ({ url, username, password }) => [
    ...(Boolean(username) === Boolean(password)
      ? []
      : ['Set both WORDPRESS_USERNAME and WORDPRESS_APP_PASSWORD, or neither.']),
    ...(password && url?.startsWith('http://') && !LOCAL_HOST.test(new URL(url).hostname)
      ? ['WORDPRESS_URL must start with https://, or the application password would travel in the clear.']
      : []),
  ],
})

/** What the application's config/wordpress.ts may export. */
export type WordPressConfig = SettingsInput<typeof wordPressSettings>
