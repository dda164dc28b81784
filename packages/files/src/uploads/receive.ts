import type { Request, Response } from '@atomicjs/core'
import { parseForm } from '@atomicjs/core/internal'
import { AtomicError, ValidationError, type FieldIssue } from '@atomicjs/errors'
import { kindOf } from './file-kind.ts'
import { Form } from './form.ts'
import type { IncomingFolder } from './incoming-folder.ts'
import type { Rule } from './rules.ts'
import type { UploadStore } from './upload-store.ts'
import { UploadedFile } from './uploaded-file.ts'

interface Context {
  incoming: IncomingFolder
  store: UploadStore
  rules: ReadonlyMap<string, Rule>
  verify: ((req: Request, token: unknown) => void) | undefined
  report: (error: unknown) => void
}

/** Reads a multipart request into `req.body` and checked files, or throws and leaves nothing behind. */
export async function receive(
  req: Request,
  res: Response,
  { incoming, store, rules, verify, report }: Context,
): Promise<UploadedFile[]> {
  if (req.readableEnded)
    throw new AtomicError('The body of this request has been read already. Accept its uploads once.')
  const form = new Form(rules, await incoming.prepare())
  try {
    await form.read(req)
    const token = form.fields.find(([name]) => name === '_csrf')?.[1]
    // The token may be in the part that was never read. Nothing of such a form is kept.
    if (!form.complete && token === undefined) throw new ValidationError(form.issues)
    // First, so that a form whose token has expired can be sent back with what was typed.
    req.body = parseForm(new URLSearchParams(form.fields).toString())
    verify?.(req, token)

    const issues = [...form.issues]
    const files: UploadedFile[] = []
    for (const part of form.complete ? form.parts : []) {
      if (issues.some(({ field }) => field === part.field)) continue
      const file = new UploadedFile(store, { ...part, ...(await kindOf(part.path, part.name)) })
      issues.push(...issuesOf(file, rules.get(part.field) as Rule))
      files.push(file)
    }
    if (form.complete) issues.push(...missingFrom(rules, form.parts))
    if (issues.length > 0) throw new ValidationError(issues)
    whenAnswered(res, () => void form.discard().catch(report))
    return files
  } catch (error) {
    await form.discard().catch(report)
    throw error
  }
}

export function missingFrom(
  rules: ReadonlyMap<string, Rule>,
  sent: readonly { field: string }[],
): FieldIssue[] {
  return [...rules]
    .filter(([field, { required }]) => required && !sent.some((part) => part.field === field))
    .map(([field]) => ({ field, message: 'Choose a file.' }))
}

function issuesOf({ field, size, extension }: UploadedFile, { types }: Rule): FieldIssue[] {
  if (size === 0) return [{ field, message: 'This file is empty.' }]
  if (types === 'any' || types.includes(extension)) return []
  return [
    {
      field,
      message: 'Choose a file of one of these types: {types}.',
      params: { types: types.join(', ').toUpperCase() },
    },
  ]
}

/** A client that hangs up does not stop the handler, which must still find its files. */
function whenAnswered(res: Response, work: () => void): void {
  const closed = (): void => {
    if (res.headersSent) return work()
    const end = res.end.bind(res) as (...args: unknown[]) => Response
    res.end = (...args: unknown[]) => (work(), end(...args))
  }
  if (res.closed) closed()
  else res.once('close', closed)
}
