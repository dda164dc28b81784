import type { ChildProcess } from 'node:child_process'

interface ClusterMessage {
  act?: string
  seq?: number
  ack?: number
}

/**
 * node:cluster holds each connection open until the worker it was sent to acknowledges it. If that worker
 * dies first, the client would wait for ever; this closes the connection. It reads cluster's own messages,
 * and does nothing should they change.
 */
export function closeStrandedConnections(worker: ChildProcess): void {
  const inTransit = new Map<unknown, { close?(): void }>()
  const send = worker.send.bind(worker) as (...args: unknown[]) => boolean

  worker.send = (message: unknown, ...rest: unknown[]): boolean => {
    const { act, seq } = message as ClusterMessage
    if (act === 'newconn' && rest[0]) inTransit.set(seq, rest[0])
    return send(message, ...rest)
  }
  worker.on('internalMessage', ({ ack }: ClusterMessage) => inTransit.delete(ack))
  // Not at 'exit', when acknowledgements may still be unread.
  worker.once('close', () => inTransit.forEach((connection) => connection.close?.()))
}
