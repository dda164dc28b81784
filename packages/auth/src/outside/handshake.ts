/** What a session keeps while its visitor is away at a provider, to check the answer against. */
export interface Handshake {
  state: string
  nonce: string
  verifier: string
  expires: number
  /** The signed-in user who asked to connect the identity. */
  linkTo: string | null
}
