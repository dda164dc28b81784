// Tables, indexes, sequences and rows as SQL, written by each server's own dump program.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { findProgram } from '../support/servers/kinds.js'

async function output(program: string, args: string[], env: object) {
  const path = findProgram(program)
  if (!path) throw new Error(`This test needs ${program}, which comes with the server.`)
  return (await promisify(execFile)(path, args, { env: { ...process.env, ...env } })).stdout
}

const addressOf = (env) => [`--host=${env.DB_HOST}`, `--port=${env.DB_PORT}`]
const connectionOf = (env) => ({
  host: env.DB_HOST,
  port: Number(env.DB_PORT),
  user: env.DB_USERNAME,
  password: env.DB_PASSWORD,
  database: env.DB_DATABASE,
})

export const SQL_DUMPS = {
  postgres: {
    // Each test has a schema named after its role. The name is taken out, so that the dump loads into another.
    async dump(env) {
      const schema = env.DB_USERNAME
      const options = ['--column-inserts', '--no-owner', '--no-privileges', `--schema=${schema}`]
      const account = [`--username=${schema}`, env.DB_DATABASE]
      const sql = await output('pg_dump', [...addressOf(env), ...options, ...account], {
        PGPASSWORD: env.DB_PASSWORD,
      })
      return sql
        .replace(/^(--|\\(un)?restrict |SET |SELECT pg_catalog\.set_config|CREATE SCHEMA ).*\n+/gm, '')
        .replaceAll(`${schema}.`, '')
        .replace(/\n{2,}/g, '\n')
    },
    async restore(sql, env) {
      const client = new pg.Client(connectionOf(env))
      await client.connect()
      await client.query(sql).finally(() => client.end())
    },
  },
  mysql: {
    async dump(env) {
      const options = ['--compact', '--hex-blob', '--skip-extended-insert', '--default-character-set=utf8mb4']
      const account = [`--user=${env.DB_USERNAME}`, env.DB_DATABASE]
      const sql = await output('mariadb-dump', ['--no-defaults', ...addressOf(env), ...options, ...account], {
        MYSQL_PWD: env.DB_PASSWORD,
      })
      return sql.replace(/^\/\*M?!.*\n/gm, '')
    },
    async restore(sql, env) {
      const connection = await mysql.createConnection({ ...connectionOf(env), multipleStatements: true })
      // The dump has its tables in alphabetical order and its timestamps in UTC.
      await connection
        .query(`SET foreign_key_checks = 0, time_zone = '+00:00'; ${sql}`)
        .finally(() => connection.end())
    },
  },
}
