import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { detectMimeType } from 'nodemailer/lib/mime-funcs'
import { MailError, quote } from '../mail-error.ts'
import type { Attachment, AttachmentInput } from '../message.ts'
import { oneLine } from './headers.ts'

const MAX_ATTACHMENTS = 100
const CONTENT_TYPE = /^[\w.+-]{1,100}\/[\w.+-]{1,100}(; ?[\w-]{1,40}=[\w.+-]{1,40}){0,4}$/

/** Counts a message's bytes, so that a file that is too large is refused before it is read. */
export class SizeLimit {
  #used = 0

  constructor(readonly limit: number) {}

  add(bytes: number): void {
    this.#used += bytes
    if (this.#used <= this.limit) return
    throw new MailError(
      `The message is over ${this.limit} bytes. Send a link to large files, or raise MAIL_MAX_SIZE.`,
    )
  }
}

export async function loadAttachments(
  inputs: readonly AttachmentInput[],
  size: SizeLimit,
): Promise<Attachment[]> {
  if (!Array.isArray(inputs) || inputs.length > MAX_ATTACHMENTS) {
    throw new MailError(`"attachments" must be a list of up to ${MAX_ATTACHMENTS} files.`)
  }
  const loaded: Attachment[] = []
  for (const input of inputs) loaded.push(await load(Object(input) as AttachmentInput, size))
  return loaded
}

async function load(input: AttachmentInput, size: SizeLimit): Promise<Attachment> {
  const { cid, content } = input
  const path = typeof input.path === 'object' ? fileURLToPath(input.path) : input.path
  const isData = typeof content === 'string' || ArrayBuffer.isView(content)
  if (path === undefined ? !isData : content !== undefined) {
    throw new MailError('An attachment needs either "content" (text or bytes) or "path".')
  }
  const filename = oneLine(input.filename ?? (path && basename(path)), 'The "filename" of an attachment', 255)
  const contentType = input.contentType ?? detectMimeType(filename)
  if (!CONTENT_TYPE.test(contentType)) {
    throw new MailError(`${quote(contentType)} is not a content type. Write one such as application/pdf.`)
  }
  if (cid !== undefined && !/^[\w.@-]{1,100}$/.test(cid)) {
    throw new MailError(`${quote(cid)} cannot be a cid. Use up to 100 letters, digits and . @ - _`)
  }
  if (isData) size.add(Buffer.byteLength(content))
  return {
    filename,
    contentType,
    cid,
    content: isData ? Buffer.from(content) : await read(path as string, size),
  }
}

async function read(path: string, size: SizeLimit): Promise<Buffer> {
  const unreadable = (cause: NodeJS.ErrnoException): never => {
    throw new MailError(`Cannot read the attachment ${path} (${cause.code}). Check its "path".`, { cause })
  }
  const info = await stat(path).catch(unreadable)
  if (!info.isFile()) throw new MailError(`The attachment ${path} is not a file. Check its "path".`)
  size.add(info.size)
  return readFile(path).catch(unreadable)
}
