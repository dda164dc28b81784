import { defineSchedule } from '@atomicjs/scheduler'

// `npm start` and `npm run dev` run these. `atomic schedule/list` shows how each last went.
export default defineSchedule((scheduler, app) => {
  const task = (name: string, work: () => unknown) => scheduler.call(work).name(name)

  task('prune-sessions', () => app.sessions.prune()).hourly()
  task('prune-cache', () => app.cache.prune()).hourlyAt(15)
  task('prune-jobs', () => app.queue.prune()).hourlyAt(30)
  task('prune-logs', () => app.log.prune()).dailyAt('03:00')
  task('prune-tokens-and-audit', () => app.auth.prune()).dailyAt('03:15')
})
