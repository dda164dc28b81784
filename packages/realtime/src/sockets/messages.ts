import { HttpError, ValidationError } from '@atomicjs/errors'
import { isChannelName } from './channel-rules.ts'
import type { Peer, SocketContext } from './peer.ts'
import type { SocketRoute } from './types.ts'

const CONTROL = /^\s*\{\s*"\$"\s*:/
const MAX_ISSUES = 20

/** Handles one message: a control message (join, leave or ping), or else one for the route. */
export async function handleMessage(
  peer: Peer,
  route: SocketRoute,
  data: string | Buffer,
  context: SocketContext,
): Promise<void> {
  if (typeof data === 'string' && CONTROL.test(data))
    return control(peer, parse(data) as ControlMessage, context)
  if (!route.onMessage)
    throw new HttpError(400, 'This socket takes no messages but those that join and leave channels.')
  const message = route.message ? await validated(route.message, parse(data.toString())) : data
  const step = async (index: number): Promise<unknown> => {
    const middleware = route.messageMiddleware?.[index]
    if (!middleware) return route.onMessage?.(peer, message)
    let rest: Promise<void> | undefined
    await middleware(peer, message, () => {
      rest ??= step(index + 1).then(() => undefined)
      // Middleware that does not await `next` must not turn a failure into an unhandled rejection.
      rest.catch(() => undefined)
      return rest
    })
    return rest
  }
  await step(0)
}

/** Tells the client why its message was refused. The text of anything but a 4xx stays in the log. */
export function explain(peer: Peer, error: unknown, { app }: SocketContext, channel?: string): void {
  const shown = error instanceof HttpError && error.status < 500 ? error : new HttpError(500)
  if (shown !== error) app.errors.report(error, { socket: peer.req.path, requestId: peer.req.id })
  const fields =
    shown instanceof ValidationError ? new ValidationError(shown.issues, peer.req.t).fields : undefined
  peer.send({ $: 'error', channel, code: shown.status, text: peer.req.t(shown.message), fields })
}

interface ControlMessage {
  $: unknown
  channel?: unknown
}

async function control(
  peer: Peer,
  { $: type, channel }: ControlMessage,
  context: SocketContext,
): Promise<void> {
  if (type === 'ping') return void peer.send({ $: 'pong' })
  if (type !== 'join' && type !== 'leave')
    throw new HttpError(400, 'The "$" of a message must be join, leave or ping.')
  if (!isChannelName(channel))
    throw new HttpError(400, 'A channel is named with up to 200 letters, digits and . : _ -')
  if (type === 'leave') return peer.leave(channel)
  await join(peer, channel, context).catch((error: unknown) => explain(peer, error, context, channel))
}

async function join(
  peer: Peer,
  channel: string,
  { rules, channels, settings }: SocketContext,
): Promise<void> {
  if (!peer.channels.has(channel)) {
    if (peer.channels.size >= settings.maxChannels)
      throw new HttpError(429, 'This socket is in too many channels.')
    const member = await rules.admit(peer, channel)
    if (!peer.open) return
    channels.add(peer, channel, member)
  }
  peer.send({
    $: 'joined',
    channel,
    members: peer.channels.get(channel) && channels.presence.members(channel),
  })
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new HttpError(400, 'The message is not valid JSON.')
  }
}

async function validated(schema: NonNullable<SocketRoute['message']>, value: unknown): Promise<unknown> {
  const result = await schema.safeParseAsync(value)
  if (result.success) return result.data
  const issues = result.error.issues.slice(0, MAX_ISSUES)
  throw new ValidationError(
    issues.map(({ path, message }) => ({ field: path.join('.') || 'message', message })),
  )
}
