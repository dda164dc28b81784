import { describeQueueDriver } from '@atomicjs/testing'
import { describeEachBackend } from './support.ts'

describeEachBackend('the built-in driver', ({ driver, fresh }) => {
  describeQueueDriver(driver === 'redis' ? 'redis' : 'database', {
    env: async () => ({ ...(await fresh()), DB_PREFIX: 'site_' }),
  })
})
