import { HttpError } from '@atomicjs/errors'

/** The first factor was right, and nobody is signed in yet. Browsers are sent on to enter the second. */
export class TwoFactorRequired extends HttpError {
  constructor() {
    super(401, 'Enter the code from your authenticator app.', { headers: { 'X-Two-Factor': 'required' } })
  }
}

/** A sign-in that cannot go on. Browsers are sent back to start again, with the message. */
export class SignInRefused extends HttpError {
  constructor(message: string, options?: ErrorOptions) {
    super(400, message, options)
  }
}
