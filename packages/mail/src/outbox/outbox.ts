import { randomBytes } from 'node:crypto'
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Attachment, Mail } from '../message.ts'
import type { Delivery, Transport } from '../transports/transport.ts'

/** A message that the log driver kept. Its attachments' contents are in the `.eml` file. */
export interface KeptMail extends Omit<Mail, 'attachments'> {
  id: string
  /** The `file:` address of a page that shows it. */
  preview: string
  attachments: (Omit<Attachment, 'content'> & { size: number })[]
}

export interface OutboxOptions {
  folder: string
  /** How many of the newest messages stay. 200 unless given. */
  keep?: number
  onKept?(mail: KeptMail): void
}

const ID = /^\d{8}-\d{9}-[\da-f]{8}$/
const MODE = 0o640

/** The `log` driver: keeps each message in a folder, as a web page, an `.eml` file and JSON. */
export class Outbox implements Transport {
  readonly folder: string
  readonly #options: OutboxOptions
  #lastTime = 0

  constructor(options: OutboxOptions) {
    this.#options = options
    this.folder = options.folder
  }

  async deliver(mail: Mail, recipients: string[]): Promise<Delivery> {
    const id = this.#nextId()
    const { previewPage, rawMessage } = await import('./preview.ts')
    const attachments = mail.attachments.map(({ content, ...rest }) => ({ ...rest, size: content.length }))
    const record = { ...mail, attachments }
    await mkdir(this.folder, { recursive: true })
    await writeFile(this.#file(id, 'eml'), await rawMessage(mail, recipients), { mode: MODE })
    await writeFile(this.#file(id, 'html'), previewPage(mail, id), { mode: MODE })
    // Renamed into place, so that a reader never finds half of one.
    await writeFile(this.#file(id, 'tmp'), JSON.stringify({ version: 1, mail: record }), { mode: MODE })
    await rename(this.#file(id, 'tmp'), this.#file(id, 'json'))
    await this.#remove((await this.#ids()).slice(this.#options.keep ?? 200))
    this.#options.onKept?.(this.#located(id, record))
    return { accepted: recipients, rejected: [] }
  }

  /** The kept messages, newest first. */
  async list({ limit = Infinity }: { limit?: number } = {}): Promise<KeptMail[]> {
    const kept: KeptMail[] = []
    for (const id of await this.#ids()) {
      if (kept.length >= limit) break
      const mail = await this.read(id)
      if (mail) kept.push(mail)
    }
    return kept
  }

  async read(id: string): Promise<KeptMail | undefined> {
    if (!ID.test(id)) return undefined
    const json = await readFile(this.#file(id, 'json'), 'utf8').catch(ignoreMissing)
    return json ? this.#located(id, (JSON.parse(json) as { mail: KeptMail }).mail) : undefined
  }

  async clear(): Promise<void> {
    await this.#remove(await this.#ids())
  }

  async #ids(): Promise<string[]> {
    const names = (await readdir(this.folder).catch(ignoreMissing)) ?? []
    const ids = names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -'.json'.length))
    return ids
      .filter((id) => ID.test(id))
      .sort()
      .reverse()
  }

  async #remove(ids: string[]): Promise<void> {
    const files = ids.flatMap((id) => ['json', 'html', 'eml'].map((type) => this.#file(id, type)))
    await Promise.all(files.map((file) => rm(file, { force: true })))
  }

  /** Ids sort by time, also for messages of the same millisecond. */
  #nextId(): string {
    this.#lastTime = Math.max(Date.now(), this.#lastTime + 1)
    const time = new Date(this.#lastTime)
      .toISOString()
      .replace(/[-:.Z]/g, '')
      .replace('T', '-')
    return `${time}-${randomBytes(4).toString('hex')}`
  }

  #located(id: string, mail: Omit<KeptMail, 'id' | 'preview'>): KeptMail {
    return { ...mail, id, preview: pathToFileURL(this.#file(id, 'html')).href }
  }

  #file(id: string, type: string): string {
    return join(this.folder, `${id}.${type}`)
  }
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
  return undefined
}
