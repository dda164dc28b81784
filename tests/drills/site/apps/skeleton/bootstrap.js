// The built skeleton, plus a route, a job and a task that leave a row for everything they do.
import { Plugin, z } from '@atomicjs/core'
import { defineJob } from '@atomicjs/queue'
import createSkeleton from '../../../../../dist/apps/skeleton/bootstrap.js'

const record = defineJob('drill.record', async ({ id }, { app }) => {
  // Long enough that a killed worker has jobs in hand.
  await new Promise((resolve) => setTimeout(resolve, 40))
  await app.db('drill_runs').insert({ note: id })
})

class DrillPlugin extends Plugin {
  name = 'DrillPlugin'

  boot(app) {
    app.queue.register(record)
    app.scheduler
      .call(() => app.db('drill_slots').insert({ minute: Math.floor(Date.now() / 60_000) }))
      .name('drill')
      .everyMinute()

    const write = async (req, res) => {
      await app.db('drill_notes').insert(req.body)
      await app.queue.push(record, req.body)
      res.status(201).json(req.body)
    }
    app.router.route('POST /api/drill/notes', write, {
      middleware: ['auth'],
      body: z.object({ id: z.uuid() }),
    })
    app.router.route('GET /api/drill/notes', async (req, res) =>
      res.json(await app.db('drill_notes').limit(5)),
    )
    app.router.route('GET /api/drill/queue', async (req, res) => res.json(await app.queue.stats()))
    app.router.route('GET /api/drill/memory', (req, res) => {
      globalThis.gc()
      res.json(process.memoryUsage())
    })
  }
}

export default ({ mode }) => createSkeleton({ mode, envFile: false, plugins: [DrillPlugin] })
