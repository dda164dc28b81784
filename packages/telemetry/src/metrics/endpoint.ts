import cluster from 'node:cluster'
import { createHash, timingSafeEqual } from 'node:crypto'
import { join } from 'node:path'
import type { App, RequestHandler } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import { Outage } from '../outage.ts'
import type { RequestMetrics } from './request-metrics.ts'
import { ownSnapshot, WorkerFiles, type Snapshot } from './worker-files.ts'

const SHARE_EVERY_MS = 1000

/** Answers Prometheus for this process, and for its fellow workers if it has any. */
export function metricsEndpoint(app: App, requests: RequestMetrics, token: string): RequestHandler {
  const snapshots = cluster.isWorker ? sharedSnapshots(app, requests) : () => [ownSnapshot(requests.counts())]
  const wanted = digest(token)

  return async (req, res) => {
    const [, given = ''] = /^Bearer +(.*)$/i.exec(req.headers.authorization ?? '') ?? []
    if (!timingSafeEqual(digest(given), wanted))
      throw new HttpError(401, undefined, { headers: { 'WWW-Authenticate': 'Bearer' } })
    const { scrape } = await import('./scrape.ts')
    const text = await scrape(app, snapshots)
    res
      .set('Cache-Control', 'no-store')
      .setHeader('Content-Type', 'text/plain; version=0.0.4; charset=utf-8')
      .end(text)
  }
}

function sharedSnapshots(app: App, requests: RequestMetrics): () => Snapshot[] {
  const files = new WorkerFiles(join(app.paths.storage, 'metrics'))
  const outage = new Outage(app.log.channel('telemetry'), 'Sharing metrics with the other workers')
  const share = (): void => {
    try {
      files.write(requests.counts())
      outage.succeeded()
    } catch (error) {
      outage.failed(error)
    }
  }
  app.hooks.addAction('before_server_start', () => {
    const timer = setInterval(share, SHARE_EVERY_MS).unref()
    app.hooks.addAction('shutdown', () => {
      clearInterval(timer)
      share()
    })
  })
  return () => {
    // This worker's numbers are read from its file too. Otherwise the next worker to answer would report lower
    // counts than this one did.
    share()
    return files.read()
  }
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
