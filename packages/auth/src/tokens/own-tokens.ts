import { Flow } from '../request/flow.ts'
import { noteOwn } from '../request/own-credentials.ts'
import type { ApiToken, NewApiToken } from './api-tokens.ts'

/** `req.auth.tokens`: the user's personal API tokens. */
export class OwnTokens extends Flow {
  async list(): Promise<ApiToken[]> {
    return this.auth.tokens.list(this.req.auth.requireUser())
  }

  /** Resolves to the token with its `secret`, which cannot be read back later. */
  async create(input: NewApiToken): Promise<ApiToken & { secret: string }> {
    const token = await this.auth.tokens.create(this.confirmedOwner(), input, this.req)
    noteOwn(this.session, { tokenId: token.id })
    return token
  }

  /** False if the user has no such token. */
  async revoke(id: number | string): Promise<boolean> {
    return this.auth.tokens.revoke(this.owner(), id, this.req)
  }
}
