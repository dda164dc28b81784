/** The page that a guard turned the visitor away from. */
export const INTENDED = 'auth.intended'
/** The roles that the session's id was issued for. */
export const ROLES = 'auth.roles'
/** The password's fingerprint at sign-in, kept until the next request has checked it. */
export const PASSWORD_AT_LOGIN = 'auth.unchecked'
/** When the user last proved who they are, in milliseconds. */
export const CONFIRMED_AT = 'auth.confirmedAt'
/** The id of the token that remembers this device. */
export const REMEMBERED = 'auth.remembered'
/** The uuid of the user whom the session's owner is acting as. */
export const IMPERSONATING = 'auth.impersonating'
/** The API tokens that this session made, and the identities that it connected or signed in with. */
export const OWN_CREDENTIALS = 'auth.ownCredentials'
/** A sign-in that waits for its second factor. */
export const CHALLENGE = 'auth.challenge'
/** A TOTP secret, encrypted, that waits for its first code. */
export const ENROLLING = 'auth.enrolling'
/** A sign-in that has left for an outside provider. */
export const HANDSHAKE = 'auth.handshake'
