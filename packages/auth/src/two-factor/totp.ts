/** What an authenticator app needs to start. */
export interface Enrolment {
  /** In base32, for typing by hand. */
  secret: string
  /** An `otpauth://` address. */
  uri: string
  /** That address as a QR code: a `data:` URL for an `<img>`. */
  qrCode: string
}

const PERIOD_MS = 30_000

export async function newTotpSecret(): Promise<string> {
  const { Secret } = await import('otpauth')
  return new Secret({ size: 20 }).base32
}

export async function enrolmentOf(secret: string, issuer: string, label: string): Promise<Enrolment> {
  const [{ TOTP }, { renderSVG }] = await Promise.all([import('otpauth'), import('uqr')])
  // A colon parts the issuer from the label.
  const uri = new TOTP({
    secret,
    issuer: issuer.replaceAll(':', ''),
    label: label.replaceAll(':', ''),
  }).toString()
  const svg = renderSVG(uri, { border: 4, ecc: 'M' })
  return { secret, uri, qrCode: `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}` }
}

/** The 30-second step that a code belongs to, allowing for a clock that is one step out either way. */
export async function stepOf(secret: string, code: unknown): Promise<number | undefined> {
  const token = typeof code === 'string' ? code.replace(/\s/g, '') : ''
  if (!/^\d{6}$/.test(token)) return undefined
  const { TOTP } = await import('otpauth')
  const timestamp = Date.now()
  const drift = new TOTP({ secret }).validate({ token, timestamp, window: 1 })
  return drift === null ? undefined : Math.floor(timestamp / PERIOD_MS) + drift
}
