import { WordPressError } from './api.ts'
import { Collection } from './collection.ts'
import type { Term, TermInput } from './types.ts'

/** Categories or tags. */
export class Terms extends Collection<Term, TermInput> {
  /** The term with this name, created if there is none. */
  async ensure(name: string, fields: TermInput = {}): Promise<Term> {
    try {
      return await this.create({ ...fields, name })
    } catch (error) {
      const exists = error instanceof WordPressError && error.code === 'term_exists'
      const term = exists && (await this.find(Number(error.data?.term_id)))
      if (!term) throw error
      return term
    }
  }
}
