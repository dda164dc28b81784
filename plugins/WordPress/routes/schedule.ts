import { defineSchedule } from '@atomicjs/scheduler'
import { wordPressSettings } from '../settings.ts'

export default defineSchedule((scheduler, app) => {
  const { sync, syncCron } = app.settings(wordPressSettings)
  if (!syncCron) return
  for (const name of sync) {
    scheduler
      .call(() => app.wordpress.sync(name))
      .name(`wordpress-sync-${name}`)
      .cron(syncCron)
      .withoutOverlapping()
  }
})
