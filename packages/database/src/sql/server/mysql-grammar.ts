import type { Client, Internal } from '../client.ts'

/** Replaces the defaults under which MySQL would keep or compare values differently from the other two. */
export function withPortableSql(Base: typeof Client, server: { mariadb: boolean }): typeof Client {
  return class extends Base {
    /** The usual collations ignore case, accents and trailing spaces, and some take all emoji for one. */
    override tableCompiler(builder: Internal): Internal {
      if (builder._method.startsWith('create') && !builder._single.charset && !builder._single.collate) {
        builder._single.charset = 'utf8mb4'
        builder._single.collate = server.mariadb ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin'
      }
      return super.tableCompiler(builder)
    }

    override columnCompiler(...args: unknown[]): Internal {
      const compiler = super.columnCompiler(...args)
      const defaultTo = compiler.defaultTo.bind(compiler) as (value: unknown) => string | undefined
      let digits = 3
      // TIMESTAMP ends in 2038, and without a precision both types drop the milliseconds.
      compiler.datetime = compiler.timestamp = (options?: number | { precision?: number }) =>
        `datetime(${(digits = (typeof options === 'number' ? options : options?.precision) ?? digits)})`
      compiler.defaultTo = (value: unknown) =>
        defaultTo(value)?.replace(/^default CURRENT_TIMESTAMP$/, `$&(${digits})`)
      // TEXT and BLOB end at 64 KB.
      compiler.text = (size?: string) => (size?.startsWith('medium') ? 'mediumtext' : 'longtext')
      compiler.binary = (length?: number) => (length ? `varbinary(${Number(length)})` : 'longblob')
      return compiler
    }

    override queryCompiler(...args: unknown[]): Internal {
      return Object.assign(super.queryCompiler(...args), { whereLike, whereILike })
    }
  }
}

// Knex's own name a collation that utf8mb4 does not have, and assume one that ignores case.
function whereLike(this: Internal, statement: Internal): string {
  return `${this._columnClause(statement)} ${this._not(statement, 'like ')}${this._valueClause(statement)}`
}

function whereILike(this: Internal, statement: Internal): string {
  return `lower(${this._columnClause(statement)}) ${this._not(statement, 'like ')}lower(${this._valueClause(statement)})`
}
