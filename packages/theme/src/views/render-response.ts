import type { Response } from '@atomicjs/core'

type Done = (error: Error | null, html?: string) => void
type Render = (this: Response, name: string, data?: object | Done, done?: Done) => void

/** `res.render` from the request's theme. What the theme lacks goes to an Express view engine, if one is set. */
export function renderResponse(expressRender: Response['render']): Response['render'] {
  const render: Render = function (name, given, callback) {
    const { req } = this
    const data = typeof given === 'function' ? {} : given
    const done =
      (typeof given === 'function' ? (given as Done) : callback) ??
      ((error, html) => (error ? req.next?.(error) : this.send(html)))

    const finish = (): void => {
      let html: string
      try {
        if (req.app.get('view engine') && !req.theme.has(name))
          return (expressRender as Render).call(this, name, data, done)
        html = req.theme.render(name, data)
      } catch (error) {
        return done(error as Error)
      }
      done(null, html)
    }

    let waiting: Promise<unknown> | undefined
    try {
      waiting = req.theme.settled()
    } catch (error) {
      return done(error as Error)
    }
    if (waiting) waiting.then(finish, done).catch((error: unknown) => req.next?.(error))
    else finish()
  }
  return render as Response['render']
}
