import { Controller } from '@atomicjs/core'

/** What the controllers behind forms share. */
export abstract class PageController extends Controller {
  /** Ends a form's request: on to a page, with a message at its top. */
  protected done(path: string, message: string): void {
    this.app.sessions.of(this.req).flash('success', message)
    this.res.redirect(303, path)
  }

  /** Keeps secrets for the next page alone. They wait in the session, so they are encrypted. */
  protected flashSecrets(secrets: string[]): void {
    this.app.sessions.of(this.req).flash('secrets', this.app.crypto.encrypt(secrets.join(' ')))
  }

  protected flashedSecrets(): string[] {
    const sealed = this.app.sessions.of(this.req).flashed<string>('secrets')
    return sealed ? this.app.crypto.decrypt(sealed).split(' ') : []
  }
}
