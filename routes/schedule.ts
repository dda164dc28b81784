import { defineSchedule } from '@atomicjs/scheduler'

// `npm start` and `npm run dev` run these. `atomic schedule/list` shows how each last went.
export default defineSchedule((scheduler, app) => {
  scheduler
    .call(() => app.sessions.prune())
    .name('prune-sessions')
    .hourly()
  scheduler
    .call(() => app.cache.prune())
    .name('prune-cache')
    .hourlyAt(15)
  scheduler
    .call(() => app.queue.prune())
    .name('prune-jobs')
    .hourlyAt(30)
  scheduler
    .call(() => app.log.prune())
    .name('prune-logs')
    .daily()
    .at('03:00')
})
