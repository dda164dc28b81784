import type { WebSocket } from 'ws'
import { TokenBucket } from './token-bucket.ts'
import { CLOSE } from './close-codes.ts'
import { explain, handleMessage } from './messages.ts'
import type { Peer, SocketContext } from './peer.ts'
import type { SocketRoute } from './types.ts'

/** Runs a route's callbacks for one socket, one at a time and in order. Resolves after `onClose`. */
export function runSocketCallbacks(
  peer: Peer,
  ws: WebSocket,
  route: SocketRoute,
  context: SocketContext,
): Promise<void> {
  const bucket = new TokenBucket(context.settings.messageRate)
  let waiting = 0
  let turn = Promise.resolve()

  const inTurn = (work: () => unknown): Promise<void> => {
    waiting++
    return (turn = turn.then(async () => {
      try {
        await work()
      } catch (error) {
        explain(peer, error, context)
      }
      waiting--
    }))
  }
  /** Closes a socket that sends too fast, or whose messages pile up behind a slow handler. */
  const admitted = (): boolean => {
    if (peer.closedByServer) return false
    if (bucket.take() && waiting <= bucket.burst) return true
    peer.close(CLOSE.tooFast, 'Too many messages')
    return false
  }

  void inTurn(async () => {
    try {
      await route.onOpen?.(peer)
    } catch (error) {
      explain(peer, error, context)
      peer.close(CLOSE.failed)
    }
  })
  ws.on('message', (data: Buffer, binary) => {
    if (!admitted()) return
    void inTurn(
      () => peer.closedByServer || handleMessage(peer, route, binary ? data : data.toString(), context),
    )
  })
  ws.on('ping', admitted)
  // A bad or oversized frame: `ws` closes with the code that says which.
  ws.on('error', (error) => peer.req.log.warn(`A socket was closed: ${error.message}`))
  return new Promise((resolve) => {
    ws.on('close', (code) => {
      peer.leaveAll()
      resolve(inTurn(() => route.onClose?.(peer, code)))
    })
  })
}
