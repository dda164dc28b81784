import { AtomicError, HttpError } from '@atomicjs/errors'
import type { Member } from '../broadcast/notice.ts'
import type { Socket } from './types.ts'

const NAME = /^[\w.:-]{1,200}$/
const MAX_INFO_BYTES = 1024

export type Authorize = (socket: Socket, params: never) => unknown

interface Rule {
  kind: 'public' | 'private' | 'presence'
  parts: string[]
  authorize: Authorize | undefined
}

export function isChannelName(name: unknown): name is string {
  return typeof name === 'string' && NAME.test(name)
}

export function checkChannelName(name: string): void {
  if (isChannelName(name)) return
  throw new AtomicError(
    `"${String(name).slice(0, 60)}" cannot name a channel; use up to 200 letters, digits and . : _ -`,
  )
}

/** Which channels exist, and who may join them. */
export class ChannelRules {
  readonly #rules: Rule[] = []

  add(kind: Rule['kind'], pattern: string, authorize?: Authorize): void {
    const parts = pattern.split('.')
    if (!parts.every((part) => /^(@\w+|[\w:-]+)$/.test(part))) {
      throw new AtomicError(`"${pattern}" is not a channel pattern; write names and dots, as in rooms.@id.`)
    }
    if (kind !== 'public' && typeof authorize !== 'function') {
      throw new AtomicError(`The ${kind} channel ${pattern} needs a function that says who may join.`)
    }
    // With overlaps, the order of two lines could make a private channel public.
    const rival = this.#rules.find((rule) => overlap(rule.parts, parts))
    if (rival) {
      throw new AtomicError(
        `The channels ${rival.parts.join('.')} and ${pattern} can have the same name; rename one.`,
      )
    }
    this.#rules.push({ kind, parts, authorize })
  }

  isPresence(channel: string): boolean {
    return this.#ruleFor(channel.split('.'))?.kind === 'presence'
  }

  /** Throws the refusal. For a presence channel, resolves to who the socket is there. */
  async admit(socket: Socket, channel: string): Promise<Member | undefined> {
    const values = channel.split('.')
    const rule = this.#ruleFor(values)
    if (!rule) throw new HttpError(404, 'There is no such channel.')
    if (rule.kind === 'public') return undefined
    const { userId } = socket
    if (userId === null) throw new HttpError(401, 'Sign in to join this channel.')

    const named = rule.parts.flatMap((part, index) =>
      isParameter(part) ? [[part.slice(1), values[index]]] : [],
    )
    const verdict = await rule.authorize?.(socket, Object.fromEntries(named) as never)
    // Only true opens a private channel: an empty list of matching rows is truthy too.
    const allowed = verdict === true || (rule.kind === 'presence' && isInfo(verdict))
    if (!allowed) throw new HttpError(403, 'You may not join this channel.')
    return rule.kind === 'presence' ? { id: userId, info: infoOf(verdict, channel) } : undefined
  }

  #ruleFor(values: string[]): Rule | undefined {
    return values.includes('') ? undefined : this.#rules.find(({ parts }) => overlap(parts, values))
  }
}

function isParameter(part = ''): boolean {
  return part.startsWith('@')
}

function overlap(one: string[], other: string[]): boolean {
  const agree = (part: string, index: number): boolean =>
    part === other[index] || isParameter(part) || isParameter(other[index])
  return one.length === other.length && one.every(agree)
}

function isInfo(verdict: unknown): boolean {
  return typeof verdict === 'object' && verdict !== null && !Array.isArray(verdict)
}

function infoOf(verdict: unknown, channel: string): unknown {
  const text = JSON.stringify(verdict === true ? {} : verdict)
  if (Buffer.byteLength(text) <= MAX_INFO_BYTES) return JSON.parse(text)
  throw new AtomicError(
    `What ${channel} shows of a member is over ${MAX_INFO_BYTES} bytes; return fewer fields.`,
  )
}
