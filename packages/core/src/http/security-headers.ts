import { ServerResponse, type IncomingMessage } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import helmet, { type HelmetOptions } from 'helmet'

/** The headers of every response, worked out once. Keyed by lower-case name. */
export function securityHeaders(
  given: boolean | Record<string, unknown>,
  https: boolean,
): Map<string, [name: string, value: string]> {
  if (given === false) return new Map()
  const request = { method: 'GET', headers: {} } as IncomingMessage
  const probe = new ServerResponse(request) as ServerResponse & { getRawHeaderNames(): string[] }
  try {
    helmet(optionsFor(given === true ? {} : given, https))(request, probe, (error) => {
      if (error) throw error
    })
  } catch (cause) {
    throw new AtomicError(`Correct securityHeaders in config/app.ts: ${(cause as Error).message}`, { cause })
  }
  return new Map(
    probe.getRawHeaderNames().map((name) => [name.toLowerCase(), [name, String(probe.getHeader(name))]]),
  )
}

/** Lets scripts and styles that carry the nonce run. A directive that allows all inline code is left alone. */
export function withNonce(policy: string, nonce: string): string {
  return policy.replace(/(?<=^|;)\s*(?:script|style)-src(?:-elem)? [^;]*/g, (directive) =>
    /'unsafe-inline'|'none'/.test(directive) ? directive : `${directive} 'nonce-${nonce}'`,
  )
}

function optionsFor(given: HelmetOptions, https: boolean): HelmetOptions {
  const policy = typeof given.contentSecurityPolicy === 'object' ? given.contentSecurityPolicy : {}
  const own = Object.entries(policy.directives ?? {}).map(([name, value]) => [
    name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    value,
  ])
  if (own.flat(2).some((value) => typeof value === 'function')) {
    throw new Error('the policy is worked out once, so it takes no functions; for a nonce use res.cspNonce.')
  }
  const defaults = {
    'style-src': ["'self'"],
    'font-src': ["'self'", 'data:'],
    // Over plain HTTP this would send Safari to an https:// port that is not there.
    'upgrade-insecure-requests': https ? [] : null,
  }
  const directives = { ...(policy.useDefaults === false ? {} : defaults), ...Object.fromEntries(own) }
  return {
    ...('hsts' in given ? {} : { strictTransportSecurity: https }),
    // Helmet's no-referrer makes browsers send `Origin: null` with forms.
    referrerPolicy: { policy: 'strict-origin-when-cross-origin' },
    ...given,
    contentSecurityPolicy: given.contentSecurityPolicy !== false && { ...policy, directives },
  } as HelmetOptions
}
