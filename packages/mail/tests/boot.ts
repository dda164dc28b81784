import { generateKeyPairSync } from 'node:crypto'
import type { App } from '@atomicjs/core'
import { MailPlugin } from '@atomicjs/mail'
import { bootApp } from '../../../tests/support/app.ts'

export const HELLO = { to: 'ada@example.test', subject: 'Hello', text: 'Hello, Ada.' }

export function bootMail(env: Record<string, string> = {}, { plugins = [], ...options }: any = {}) {
  return bootApp({ ...options, env, plugins: [MailPlugin, ...plugins] })
}

/** Runs a command, and resolves to what it printed and the error it failed with. */
export async function runCommand(app: App, name: string, args = {}, options = {}) {
  const command = app.commands.get(name)!
  const defaults = Object.entries(command.options ?? {}).map(([key, option]) => [key, option.default])
  const lines: string[] = []
  const terminal: any = {
    line: (text = '') => lines.push(text),
    json: (value: unknown) => lines.push(JSON.stringify(value)),
    table: (rows: object[], empty: string) => lines.push(rows.length > 0 ? JSON.stringify(rows) : empty),
  }
  const run = async () =>
    command.run({ app, args, options: { ...Object.fromEntries(defaults), ...options }, terminal })
  const error = await run().then(
    () => undefined,
    (thrown: Error) => thrown,
  )
  return { output: lines.join('\n'), error }
}

export function rsaKey(modulusLength: number) {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength })
  return {
    pem: privateKey.export({ type: 'pkcs8', format: 'pem' }) as string,
    published: publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
  }
}
