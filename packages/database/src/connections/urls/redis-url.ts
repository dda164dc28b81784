import { AtomicError } from '@atomicjs/errors'
import {
  oneOf,
  parseUrl,
  readParameters,
  text,
  wholeNumber,
  type Parameter,
  type Values,
} from './parse-url.ts'

const tls = oneOf({ 'true 1': { tls: true }, 'false 0': {} })

const PARAMETERS: Record<string, Parameter> = {
  db: wholeNumber(0, 2 ** 31 - 1, (database) => ({ database })),
  username: text('username'),
  password: text('password'),
  family: oneOf({ 0: { family: 0 }, 4: { family: 4 }, 6: { family: 6 } }),
  protocol: oneOf({ 2: { protocol: 2 }, 3: { protocol: 3 } }),
  ssl: tls,
  tls,
  ssl_ca_certs: text('tlsCa'),
  ssl_cert_reqs: oneOf({
    'none CERT_NONE': { tlsVerify: false },
    'required CERT_REQUIRED': { tlsVerify: true },
  }),
}

/** The settings that `REDIS_URL` gives. Throws for a parameter that would have no effect. */
export function fromRedisUrl(source: string): Values {
  const url = parseUrl('REDIS_URL', source)
  if (!/^\d*$/.test(url.path))
    throw new AtomicError('The path of REDIS_URL must be a database number, such as /0.')
  return {
    ...url.address,
    database: url.path && Number(url.path),
    tls: url.scheme === 'rediss' || undefined,
    ...readParameters('REDIS_URL', url, PARAMETERS),
  }
}
