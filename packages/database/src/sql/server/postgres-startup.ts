// What a URL asks of a PostgreSQL connection, and what would otherwise be dropped without a word.
import type Pg from 'pg'

/** pg uses channel binding where it is offered. This ends a connection that would sign in without it. */
export function requireChannelBinding({ connection }: Pg.Client): void {
  let bound = false
  let proven = false
  const refuse = (): void => {
    connection.stream.destroy(
      new Error('it does not offer channel binding, which channel_binding=require asks for'),
    )
  }
  // Before pg's own listeners, which would send the password.
  connection.prependListener('authenticationCleartextPassword', refuse)
  connection.prependListener('authenticationMD5Password', refuse)
  connection.prependListener('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
    bound = mechanisms.includes('SCRAM-SHA-256-PLUS')
    if (!bound) refuse()
  })
  connection.prependListener('authenticationSASLFinal', () => (proven = bound))
  connection.prependListener('authenticationOk', () => proven || refuse())
}

/** A pooler may be set to ignore `options`. Tables would then be made in the wrong schema. */
export async function checkStartupOptions(client: Pg.Client, options = ''): Promise<void> {
  const asked = new Map(
    [...options.matchAll(/(?:^|\s)(?:-c\s*|--)([\w.-]+)=((?:\\.|\S)*)/g)].map(([, name = '', value = '']) => [
      name.toLowerCase().replaceAll('-', '_'),
      value.replace(/\\(.)/g, '$1'),
    ]),
  )
  if (asked.size === 0) return
  const { rows } = await client.query<{ name: string; value: string }>(
    `select lower(name) as name, setting as value from pg_settings
     where lower(name) = any($1) and source not in ('client', 'session')`,
    [[...asked.keys()]],
  )
  const unquoted = (text = ''): string => text.replace(/["\s]/g, '')
  const ignored = rows.find(({ name, value }) => unquoted(value) !== unquoted(asked.get(name)))?.name
  if (ignored)
    throw new Error(
      `it ignored the URL's ${ignored}, as poolers do. Set that with "alter role … set ${ignored}" instead`,
    )
}
