import { defineSchedule } from '@atomicjs/scheduler'
import { rssSettings } from '../settings.ts'
import { syncAll } from '../sync-all.ts'

export default defineSchedule((scheduler, app) => {
  const { feeds, syncCron } = app.settings(rssSettings)
  if (feeds.length === 0) return
  scheduler
    .call(({ signal }) => syncAll(app, feeds, { signal }))
    .name('rss-sync')
    .cron(syncCron)
    .withoutOverlapping()
})
