import { bytesOrText, type Connection } from './connection.ts'

/** How a stream of bytes is cut into messages. An object, or a class with these as static methods. */
export interface Protocol {
  /** The length of the first packet, even if not all of it is here yet, or 0 while that is unknown. */
  input(buffer: Buffer, connection: Connection): number
  /** Turns one whole packet into what `onMessage` gets. */
  decode(packet: Buffer, connection: Connection): unknown
  /** Turns what `send` was given into bytes. */
  encode(data: never, connection: Connection): string | Uint8Array
}

/** Lines of UTF-8, as telnet sends them. */
export const textProtocol: Protocol = {
  input: (buffer) => buffer.indexOf(0x0a) + 1,
  decode: (packet) => packet.toString().replace(/\r?\n$/, ''),
  encode: (data: unknown) => Buffer.concat([Buffer.from(bytesOrText(data)), Buffer.from('\n')]),
}

/** Bytes as they arrive. */
export const rawProtocol: Protocol = {
  input: (buffer) => buffer.length,
  decode: (packet) => packet,
  encode: bytesOrText,
}
