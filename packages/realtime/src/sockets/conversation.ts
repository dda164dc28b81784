import type { WebSocket } from 'ws'
import { Allowance } from './allowance.ts'
import { CLOSE } from './close-codes.ts'
import { explain, handleMessage } from './messages.ts'
import type { Peer, Surroundings } from './peer.ts'
import type { SocketRoute } from './types.ts'

/** Runs a route's callbacks for one socket, one at a time and in order. Resolves after `onClose`. */
export function converse(peer: Peer, ws: WebSocket, route: SocketRoute, around: Surroundings): Promise<void> {
  const allowance = new Allowance(around.settings.messageRate)
  let waiting = 0
  let turn = Promise.resolve()

  const inTurn = (work: () => unknown): Promise<void> => {
    waiting++
    return (turn = turn.then(async () => {
      try {
        await work()
      } catch (error) {
        explain(peer, error, around)
      }
      waiting--
    }))
  }
  /** A slow handler must not let messages pile up either. */
  const admitted = (): boolean => {
    if (peer.dismissed) return false
    if (allowance.take() && waiting <= allowance.burst) return true
    peer.close(CLOSE.tooFast, 'Too many messages')
    return false
  }

  void inTurn(async () => {
    try {
      await route.onOpen?.(peer)
    } catch (error) {
      explain(peer, error, around)
      peer.close(CLOSE.failed)
    }
  })
  ws.on('message', (data: Buffer, binary) => {
    if (!admitted()) return
    void inTurn(() => peer.dismissed || handleMessage(peer, route, binary ? data : data.toString(), around))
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
