import { defineSchedule } from '@atomicjs/scheduler'
import { throwIfFailed } from '../reconcile.ts'

export default defineSchedule((scheduler, app) => {
  scheduler
    .call(async ({ signal }) => throwIfFailed(await app.monopay.reconcile({ signal })))
    .name('monopay-reconcile')
    .everyFiveMinutes()
    .withoutOverlapping()
})
