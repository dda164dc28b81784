import { Draft, type Loaded } from './draft.ts'
import { jsonOf, own } from './plain-value.ts'
import { newIdentity, type Identity } from './session-id.ts'

/** The key under which a `Session` gives its state to the rest of this package. */
export const STATE = Symbol('state')

/** A value that code holds through a property and may change in place, with its JSON when last looked at. */
interface Tracked {
  value: unknown
  json: string | undefined
}

/** What one request knows of its session: the stored version, and the changes made since. */
export class SessionState {
  /** The session that the request came with, whatever has happened to it since. */
  readonly arrived: Loaded | undefined
  #stored: Loaded | undefined
  #draft: Draft | undefined
  #reserved: Identity | undefined
  #tracked: Map<string, Tracked> | undefined

  constructor(loaded: Loaded | undefined) {
    this.arrived = this.#stored = loaded
  }

  get base(): Loaded | undefined {
    return this.#draft ? this.#draft.base : this.#stored
  }

  get identity(): Identity | undefined {
    return this.#draft ? this.#draft.identity : this.#stored
  }

  get userId(): string | null {
    return (this.#draft ?? this.#stored?.record)?.userId ?? null
  }

  get cookie(): Loaded['record']['cookie'] {
    const stored = this.base?.record.cookie
    return this.#draft ? this.#draft.cookieOver(stored) : stored
  }

  /** The changes so far, if there are any. */
  get changes(): Draft | undefined {
    return this.#draft
  }

  get hasReservedId(): boolean {
    return this.#reserved !== undefined
  }

  /** The session's id, or the one that it will get if this request starts it. */
  reserveId(): string {
    return (this.identity ?? (this.#reserved ??= newIdentity())).id
  }

  draft(): Draft {
    return (this.#draft ??= new Draft(this.#stored, () => {
      const identity = this.#reserved ?? newIdentity()
      this.#reserved = undefined
      return identity
    }))
  }

  value(key: string): unknown {
    this.#collect(key)
    return this.#written(key)
  }

  all(): Record<string, unknown> {
    this.#collectAll()
    const stored = this.base?.record.data
    return this.#draft ? this.#draft.dataOver(stored) : { ...stored }
  }

  /** Undefined forgets the key. */
  write(key: string, value: unknown): void {
    this.#tracked?.delete(key)
    this.draft().write(key, value)
  }

  /** The value as an object of the caller's own, whose later changes are saved. `empty` stands in for none. */
  track(key: string, empty?: object): unknown {
    const tracked = this.#tracked?.get(key)
    if (tracked) return tracked.value
    const written = this.#written(key)
    const stored = written === undefined ? empty : written
    if (typeof stored !== 'object' || stored === null) return stored
    const json = JSON.stringify(stored)
    const value: unknown = JSON.parse(json)
    ;(this.#tracked ??= new Map()).set(key, { value, json })
    return value
  }

  /** Writes the value's JSON, and goes on tracking the value itself. */
  assign(key: string, value: unknown): void {
    const json = jsonOf(key, value)
    if (json !== JSON.stringify(this.#written(key))) this.draft().write(key, json && JSON.parse(json))
    if (value === undefined) this.#tracked?.delete(key)
    else (this.#tracked ??= new Map()).set(key, { value, json })
  }

  clear(): void {
    this.#tracked = undefined
    this.draft().clear()
  }

  /** Hands the changes over to be saved. The request goes on as if they had been. */
  takeChanges(): Draft | undefined {
    this.#collectAll()
    const draft = this.#draft
    if (!draft?.changed) return undefined
    this.#stored = draft.applied()
    this.#draft = undefined
    return draft
  }

  /** Drops the unsaved changes, and goes on from this version. */
  resetTo(loaded: Loaded): void {
    this.#stored = loaded
    this.#draft = this.#tracked = undefined
  }

  #written(key: string): unknown {
    return this.#draft?.data.has(key) ? this.#draft.data.get(key) : own(this.base?.record.data, key)
  }

  /** Adds to the draft whatever was done to a tracked value. */
  #collect(key: string): void {
    const tracked = this.#tracked?.get(key)
    if (!tracked) return
    const json = jsonOf(key, tracked.value)
    if (json !== tracked.json) this.draft().write(key, json && JSON.parse(json))
    tracked.json = json
  }

  #collectAll(): void {
    for (const key of this.#tracked?.keys() ?? []) this.#collect(key)
  }
}
