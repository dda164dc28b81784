import type { Builder, Client, Connection, SchemaStep, Statement, Internal } from '../client.ts'
import { compiledStatementsOf, renameTableValue, stateOf, tableStateOf } from '../knex-internals.ts'
import { prefixTables } from './prefix-tables.ts'

const MAX_REMEMBERED = 1000

/** Adds `DB_PREFIX` to table names, so that application code never mentions it. */
export function prefixedClient(Base: typeof Client, prefix: string): typeof Client {
  const remembered = new Map<string, string>()
  const named = (table: unknown): string => String(table).replace(/[^.]+$/, (name) => prefix + name)

  function rewrite(statement: Statement): Statement {
    const { sql } = statement
    if (remembered.size >= MAX_REMEMBERED) remembered.clear()
    statement.sql = remembered.get(sql) ?? prefixTables(sql, prefix)
    if (sql.length < 4000) remembered.set(sql, statement.sql)
    return statement
  }

  /** The schema builder gets whole names, because it derives those of indexes and constraints from them. */
  function compileStep(compiler: Internal, { method, args }: SchemaStep): void {
    const names = /^(renameTable|renameView|createTableLike)$/.test(method)
      ? 2
      : /Table|Column/.test(method)
        ? 1
        : 0
    const first = compiledStatementsOf(compiler).length
    compiler[method](...args.map((arg, index) => (index < names ? named(arg) : arg)))
    if (names === 0) compiledStatementsOf(compiler).slice(first).forEach(rewrite)
  }

  return class extends Base {
    override query(connection: Connection, statement: Statement): Promise<Statement> {
      return super.query(connection, this.scopes.current?.verbatim ? statement : rewrite(statement))
    }

    override stream(connection: Connection, statement: Statement, ...rest: unknown[]): unknown {
      return super.stream(connection, rewrite(statement), ...rest)
    }

    override schemaCompiler(builder: Builder): Internal {
      const compiler = super.schemaCompiler(builder)
      compiler.toSQL = (): unknown => {
        for (const step of stateOf(builder).steps ?? []) compileStep(compiler, step)
        return compiledStatementsOf(compiler)
      }
      return compiler
    }

    override tableCompiler(builder: Internal): Internal {
      for (const { method, args } of tableStateOf(builder).commands) {
        const key = args[0] as { inTable?: string }
        if (method === 'foreign' && key.inTable) args[0] = { ...key, inTable: named(key.inTable) }
      }
      return super.tableCompiler(builder)
    }

    /** `columnInfo` and `truncate` also use the table's name as a value, which rewriting the SQL would miss. */
    override queryCompiler(...args: unknown[]): Internal {
      const compiler = super.queryCompiler(...args)
      renameTableValue(compiler, named)
      return compiler
    }
  }
}
