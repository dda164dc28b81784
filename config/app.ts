import type { AppConfig } from '@atomicjs/core'

// A variable in .env or the environment wins over the value here. Keys belong there, not in git.
export default {
  // APP_NAME. Shown in pages and mail.
  name: 'Atomic',

  // HOST and PORT. Only this machine can connect until the host is 0.0.0.0.
  host: '127.0.0.1',
  port: 3000,

  // TRUST_PROXY. Behind nginx or a load balancer, name it here ('loopback', a subnet or a number
  // of hops), or every visitor seems to come from the proxy, over plain HTTP.
  trustProxy: false,

  // BODY_LIMIT, in bytes. A route can set its own.
  bodyLimit: 1024 * 1024,

  // Options for helmet. To allow another origin, for example:
  // { contentSecurityPolicy: { directives: { imgSrc: ["'self'", 'https://images.example.com'] } } }
  securityHeaders: true,
} satisfies AppConfig
