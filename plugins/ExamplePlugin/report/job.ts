import { setTimeout as sleep } from 'node:timers/promises'
import { defineJob } from '@atomicjs/queue'

/** Stands in for slow work, to show progress on the dashboard. */
export default defineJob(
  'demo-report',
  async ({ userUuid }: { userUuid: string }, { app, progress, signal }) => {
    for (let percent = 5; percent <= 100; percent += 5) {
      await sleep(200, undefined, { signal })
      await progress(percent)
      await app.broadcast(`users.${userUuid}`, 'report.progress', { percent })
    }
  },
)
