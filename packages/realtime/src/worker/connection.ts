/** For an `http://` worker's response. */
export interface SendOptions {
  status?: number
  headers?: Readonly<Record<string, string | string[]>>
}

/** One peer of a worker. */
export interface Connection {
  /** Unique within its worker and process. */
  readonly id: number
  readonly remoteAddress: string
  readonly remotePort: number
  /** Yours, for as long as the connection lasts. */
  readonly state: Record<string, unknown>
  /** Text and bytes go as they are and anything else as JSON, unless a protocol encodes it. False if the peer is gone. */
  send(data: unknown, options?: SendOptions): boolean
  /** Sends what is waiting, and `data` if given, and then closes. */
  close(data?: unknown): void
}

export function bytesOrText(data: unknown): string | Uint8Array {
  if (typeof data === 'string' || data instanceof Uint8Array) return data
  return data === null || data === undefined ? '' : JSON.stringify(data)
}
