// The only uses of node:cluster that its documentation does not cover. Tested on Node 20, 22 and 24.
// tests/cluster-internals.test.ts fails when a release of Node changes what they rely on.
import type { ChildProcess } from 'node:child_process'
import cluster from 'node:cluster'

interface ClusterMessage {
  act?: string
  seq?: number
  ack?: number
  accepted?: boolean
}

/**
 * node:cluster holds each connection open until the worker it was sent to acknowledges it. If that worker
 * dies first, or hands it back when all are stopping, the client would be left waiting; this closes the
 * connection. It reads cluster's own messages, and does nothing should they change.
 */
export function closeStrandedConnections(worker: ChildProcess, allStopping: () => boolean): void {
  const inTransit = new Map<unknown, { close?(): void }>()
  const send = worker.send.bind(worker) as (...args: unknown[]) => boolean

  worker.send = (message: unknown, ...rest: unknown[]): boolean => {
    const { act, seq } = message as ClusterMessage
    if (act === 'newconn' && rest[0]) inTransit.set(seq, rest[0])
    return send(message, ...rest)
  }
  worker.on('internalMessage', ({ ack, accepted }: ClusterMessage) => {
    if (accepted === false && allStopping()) inTransit.get(ack)?.close?.()
    inTransit.delete(ack)
  })
  // Not at 'exit', when acknowledgements may still be unread.
  worker.once('close', () => inTransit.forEach((connection) => connection.close?.()))
}

/**
 * Call this first thing on a worker's 'disconnect'. When the primary is killed, Node ends each worker at once,
 * in the middle of its requests, unless this property says that the disconnection was intended.
 */
export function surviveDisconnect(): void {
  if (cluster.worker) cluster.worker.exitedAfterDisconnect = true
}
