import type { Request, Response } from 'express'
import type { App } from '../app.ts'

/** Groups handlers. A new instance serves each request, so its fields are never shared. */
export abstract class Controller {
  constructor(
    protected readonly app: App,
    protected readonly req: Request,
    protected readonly res: Response,
  ) {}

  /** Sends a template of the request's theme. */
  protected render(view: string, data: object = {}): void {
    this.res.render(view, data)
  }
}

export type ControllerClass<C = object> = new (app: App, req: Request, res: Response) => C
