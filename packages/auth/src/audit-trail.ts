import type { IncomingMessage } from 'node:http'
import type { App } from '@atomicjs/core'
import { clientOf } from './client.ts'
import type { Guard } from './guard.ts'
import type { User } from './users.ts'

/** One thing that happened to an account. */
export interface AuditEntry {
  id: number
  event: string
  /** The account that it happened to. */
  userUuid: string | null
  /** Who did it, if that was someone else who was signed in. */
  actorUuid: string | null
  ip: string | null
  userAgent: string | null
  details: Record<string, unknown>
  createdAt: Date
}

interface Facts {
  user?: User | string | null | undefined
  req?: (IncomingMessage & { auth?: Guard }) | undefined
  details?: Record<string, unknown> | undefined
}

interface Filter {
  /** What happened to this user or uuid, or was done by them. */
  user?: User | string | undefined
  /** One event, and its family: `login` also finds `login.failed`. */
  event?: string | undefined
  /** The last id of the page before. */
  before?: number | undefined
  /** At most 500. */
  limit?: number
}

const FORMAT = 1
const MAX_PAGE = 500
const COLUMNS = {
  id: 'id',
  event: 'event',
  userUuid: 'user_uuid',
  actorUuid: 'actor_uuid',
  ip: 'ip',
  userAgent: 'user_agent',
  details: 'details',
  createdAt: 'created_at',
}

/** `app.auth.audit`: the record of sign-ins and changes to accounts, in a table and in the `auth` log. */
export class AuditTrail {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  /** `details` are masked as log lines are. */
  async record(event: string, { user, req, details = {} }: Facts = {}): Promise<void> {
    const { log, db } = this.#app
    const subject = typeof user === 'string' ? user : (user?.uuid ?? null)
    const acting = (req?.auth?.impersonator ?? req?.auth?.user)?.uuid ?? null
    const actor = acting === subject ? null : acting
    const { ip = null, userAgent = null } = req ? clientOf(req) : {}

    log.channel('auth').info(event, { ...details, user: subject, actor, ip, userAgent })
    await db('auth_audit').insert({
      event,
      user_uuid: subject,
      actor_uuid: actor,
      ip,
      user_agent: userAgent,
      details: JSON.stringify({ v: FORMAT, details: log.redactor.value(details) }),
      created_at: new Date(),
    })
  }

  /** Newest first. */
  async list({ user, event, before, limit = 50 }: Filter = {}): Promise<AuditEntry[]> {
    const uuid = typeof user === 'string' ? user : user?.uuid
    const query = this.#app.db('auth_audit').orderBy('id', 'desc').limit(Math.min(limit, MAX_PAGE))
    if (uuid !== undefined)
      void query.where((own) => void own.where({ user_uuid: uuid }).orWhere({ actor_uuid: uuid }))
    if (event) {
      const family = `${event.replace(/[%_!]/g, '!$&')}.%`
      void query.where(
        (kind) => void kind.where({ event }).orWhereRaw("?? like ? escape '!'", ['event', family]),
      )
    }
    if (before !== undefined) void query.where('id', '<', before)
    const rows = await query.select<(Omit<AuditEntry, 'details'> & { details: string })[]>(COLUMNS)
    return rows.map((row) => ({ ...row, details: (JSON.parse(row.details) as AuditEntry).details }))
  }

  prune(): Promise<number> {
    const oldest = new Date(Date.now() - this.#app.auth.settings.lifetimes.audit * 1000)
    return this.#app.db('auth_audit').where('created_at', '<', oldest).delete()
  }
}
