import type { MiddlewareRef, Request, z } from '@atomicjs/core'

/** The auth plugin's user, in an application that has it. */
type User = Request extends { auth: { user: infer U } } ? U : null

type NameIn<S extends string> = S extends `${infer Head}${'/' | '.' | '-'}${string}` ? NameIn<Head> : S
type Names<S extends string, Mark extends string> = S extends `${string}${Mark}${infer Rest}`
  ? NameIn<Rest> | Names<Rest, Mark>
  : never
type Named<Name extends string> = { [N in Name as N extends `${string}?` ? never : N]: string } & {
  [N in Name as N extends `${infer Optional}?` ? Optional : never]?: string
}

/** The parameters that a path such as `/ws/rooms/@id` declares. */
export type Params<S extends string> = string extends S ? Record<string, string> : Named<Names<S, '@' | ':'>>

/** Those of a channel such as `rooms.@id`, where a colon is part of the name. */
export type ChannelParams<S extends string> = Record<string extends S ? string : Names<S, '@'>, string>

/** One client's connection. */
export interface Socket<P = Record<string, string>> {
  readonly id: string
  /** The request that opened it, with `auth`, `session`, `ip`, `query` and `t` as they were then. */
  readonly req: Request
  readonly params: P
  readonly user: User
  readonly userId: string | null
  /** Yours, for as long as the socket lasts. */
  readonly state: Record<string, unknown>
  /** Text and bytes go as they are, and anything else as JSON. False if the socket has closed. */
  send(data: unknown): boolean
  /** Puts the socket in a channel without asking the channel's rule. Not for presence channels. */
  join(channel: string): void
  leave(channel: string): void
  close(code?: number, reason?: string): void
}

/** Runs before a route's `onMessage`, which is reached by calling `next`. Throw an `HttpError` to refuse. */
export type MessageMiddleware<M = unknown, P = Record<string, string>> = (
  socket: Socket<P>,
  message: M,
  next: () => Promise<void>,
) => unknown

type Message<S> = S extends z.ZodType ? z.output<S> : string | Buffer

/** What a WebSocket route declares. Each callback may be async, and one socket's run one at a time. */
export interface SocketRoute<
  P = Record<string, string>,
  S extends z.ZodType | undefined = z.ZodType | undefined,
> {
  /** Route middleware such as `auth`, run on the request that opens the socket. */
  middleware?: readonly MiddlewareRef[]
  /** What an API token needs to connect. `read` unless given. */
  ability?: string
  /** Other sites whose pages may connect. `any` also lets them act as the signed-in visitor. */
  origins?: readonly string[] | 'any'
  /** Messages are parsed as JSON and checked against it. Without it they come as text or bytes. */
  message?: S
  messageMiddleware?: readonly MessageMiddleware<Message<S>, P>[]
  onOpen?(socket: Socket<P>): unknown
  onMessage?(socket: Socket<P>, message: Message<S>): unknown
  onClose?(socket: Socket<P>, code: number): unknown
}
