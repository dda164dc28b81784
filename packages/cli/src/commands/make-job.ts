import { defineGenerator } from '../make/generator.ts'
import { Name } from '../make/names.ts'

export default defineGenerator({
  name: 'make/job',
  about: 'Writes a job for the queue.',
  example: 'SendDigest',
  scaffold(typed, appFolder) {
    const { kebab } = new Name(typed, 'job')
    const source = `import { z } from '@atomicjs/core'
import { defineJob } from '@atomicjs/queue'

const schema = z.object({ id: z.number() })

// A job that throws is tried again, so make it safe to run twice.
export default defineJob(
  '${kebab}',
  (data: z.infer<typeof schema>, { app }) => {
    app.log.info('The job ${kebab} ran.', data)
  },
  { schema, attempts: 3 },
)
`
    return {
      files: { [`${appFolder}/jobs/${kebab}.ts`]: source },
      next: `Push it with: await app.queue.push('${kebab}', { id: 1 })`,
    }
  },
})
