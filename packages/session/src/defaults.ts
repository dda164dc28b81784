/** Shared by the settings and by sessions used without an application. */
export const DEFAULTS = {
  lifetime: 2 * 60 * 60,
  absoluteLifetime: 7 * 24 * 60 * 60,
  bindIp: 'network',
  maxSize: 256 * 1024,
  /** The names that express-session and cookie-session use unless told otherwise. */
  credentialCookies: ['connect.sid', 'session'],
} as const
