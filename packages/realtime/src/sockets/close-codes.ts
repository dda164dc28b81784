/** Why the server closes a socket. The browser client reconnects after all but `signedOut`. */
export const CLOSE = {
  goingAway: 1001,
  failed: 1011,
  /** Who the socket belongs to, or what they may do, has changed. */
  reauthorize: 4000,
  signedOut: 4401,
  tooFast: 4429,
} as const
