import { realpath, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'
import express, { type Request, type Response } from 'express'
import type { Handler } from '../routing/middleware.ts'

export interface StaticOptions {
  /** Seconds that browsers may keep a file without asking again. */
  maxAge?: number
  /** Runs before a file is sent, to add headers. */
  setHeaders?(req: Request, res: Response, file: string): void
}

/** A folder served under a URL prefix. Dotfiles and links that lead out of it are never sent. */
export class StaticFolder {
  readonly prefix: string
  readonly #folder: string
  readonly #serve: Handler

  constructor(prefix: string, folder: string, options: StaticOptions = {}) {
    this.prefix = prefix.replace(/\/*$/, '/')
    this.#folder = folder
    this.#serve = express.static(folder, {
      dotfiles: 'allow',
      fallthrough: false,
      maxAge: (options.maxAge ?? 0) * 1000,
      setHeaders: (res, file) => options.setHeaders?.(res.req, res, file),
    })
  }

  /** Resolves to false when the folder has no such file. A failure to send it goes to `req.next`. */
  async send(path: string, req: Request, res: Response): Promise<boolean> {
    if (!path.startsWith(this.prefix)) return false
    if (!(await this.#holds(decodeURIComponent(path.slice(this.prefix.length))))) return false
    const { url } = req
    req.url = url.slice(this.prefix.length - 1)
    this.#serve(req, res, (error) => req.next?.(error))
    req.url = url
    return true
  }

  async #holds(name: string): Promise<boolean> {
    if (name.split(/[\\/]/).some((part) => part.startsWith('.') && part !== '.well-known')) return false
    try {
      const file = await realpath(join(this.#folder, name))
      return file.startsWith((await realpath(this.#folder)) + sep) && (await stat(file)).isFile()
    } catch {
      return false
    }
  }
}

/** Sends the file from the first folder that has it, or else calls `otherwise`. */
export function sendStaticFile(
  folders: readonly StaticFolder[],
  path: string,
  req: Request,
  res: Response,
  otherwise: () => void,
): void {
  const send = async (): Promise<void> => {
    for (const folder of folders) if (await folder.send(path, req, res)) return
    otherwise()
  }
  send().catch((error: unknown) => req.next?.(error))
}
