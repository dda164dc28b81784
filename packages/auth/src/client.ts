import type { IncomingMessage } from 'node:http'

/** Where a request came from, cut to fit a column. Both values are the visitor's own text. */
export function clientOf(req: IncomingMessage & { ip?: string | undefined }): {
  ip: string
  userAgent: string
} {
  return {
    ip: (req.ip ?? req.socket.remoteAddress ?? '').slice(0, 64),
    userAgent: (req.headers['user-agent'] ?? '').slice(0, 255),
  }
}
