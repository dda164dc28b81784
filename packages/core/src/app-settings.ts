import { defineSettings, setting, z, type SettingsInput } from '@atomicjs/config'
import { DEFAULT_APP_FOLDER } from '@atomicjs/config/internal'
import { isTrustProxy } from './http/trust-proxy.ts'

const KEY = /^[A-Za-z0-9+/]{43}=$/

/** The settings of `config/app.ts`. */
export const appSettings = defineSettings({
  file: 'app',
  key: 'APP',
  fields: {
    name: setting.string({ env: 'APP_NAME', default: 'Atomic', about: 'The name shown in pages and mail.' }),
    env: setting.string({
      env: ['APP_ENV', 'NODE_ENV'],
      default: 'development',
      about: '`production` turns on caches and requires keys.',
    }),
    key: setting.string({
      env: 'APP_KEY',
      secret: true,
      pattern: /^.{32,}$/,
      allowed: 'at least 32 characters long; `atomic init/key` makes one',
      about: 'Signs URLs and other values.',
    }),
    uuid: setting.string({ env: 'APP_UUID', about: 'Tells this application apart on shared servers.' }),
    encryptionKey: setting.string({
      env: 'APP_ENCRYPTION_KEY',
      secret: true,
      pattern: KEY,
      allowed: '32 bytes in base64; `atomic init/key` makes one',
      about: 'Encrypts stored secrets.',
    }),
    previousKeys: setting.list({
      env: 'APP_PREVIOUS_KEYS',
      secret: true,
      default: [],
      about: 'Earlier values of `APP_KEY`, still accepted for verifying.',
    }),
    previousEncryptionKeys: setting.list({
      env: 'APP_PREVIOUS_ENCRYPTION_KEYS',
      secret: true,
      default: [],
      about: 'Earlier values of `APP_ENCRYPTION_KEY`, still accepted for decrypting.',
    }),
    domain: setting.url({
      env: 'DOMAIN',
      about: 'The public address, which may have a path. Absolute links are built from it.',
    }),
    proxyStripsPath: setting.boolean({
      env: 'PROXY_STRIPS_PATH',
      about:
        "Whether the proxy takes the path of `DOMAIN` off. Needed only if one of the site's own paths starts with it.",
    }),
    host: setting.string({ env: 'HOST', default: '127.0.0.1', about: 'The address to listen on.' }),
    port: setting.integer({ env: 'PORT', default: 3000, max: 65535, about: 'The port. 0 picks a free one.' }),
    trustProxy: setting.custom(
      z.union([z.boolean(), z.int().min(0), z.string(), z.array(z.string())]).refine(isTrustProxy),
      {
        env: 'TRUST_PROXY',
        default: false,
        allowed: 'true, false, a number of hops, or a list of addresses, subnets, loopback or uniquelocal',
        about: 'The proxies whose `X-Forwarded-*` headers are believed.',
      },
    ),
    debug: setting.boolean({
      env: 'DEBUG_MODE',
      default: false,
      about: 'Shows traces to visitors and writes dumps. Never on a public site.',
    }),
    debugLevel: setting.integer({
      env: 'DEBUG_LEVEL',
      default: 3,
      max: 3,
      about: 'The value of the `DEBUG` hive key while debug is on.',
    }),
    storagePath: setting.string({
      env: 'STORAGE_PATH',
      default: 'storage',
      about: 'The writable folder for the SQLite file, logs and uploads.',
    }),
    publicPath: setting.string({
      env: 'PUBLIC_PATH',
      default: `${DEFAULT_APP_FOLDER}/public`,
      about: 'The folder served as static files.',
    }),
    bodyLimit: setting.integer({
      env: 'BODY_LIMIT',
      default: 1024 * 1024,
      min: 1,
      about: 'The largest JSON or form body, in bytes.',
    }),
    etag: setting.boolean({
      env: 'ETAG',
      default: false,
      about: 'Hashes each dynamic response for an ETag. Static files always have one.',
    }),
    securityHeaders: setting.custom(z.union([z.boolean(), z.record(z.string(), z.unknown())]), {
      env: 'SECURITY_HEADERS',
      default: true,
      allowed: "true, false or an object of helmet's options",
      about: 'The headers sent with every response.',
    }),
    cors: {
      origins: setting.list({
        env: 'CORS_ORIGINS',
        default: [],
        about: 'Other sites whose pages may call this one, or `*`.',
      }),
      paths: setting.list({
        env: 'CORS_PATHS',
        default: ['/api/*'],
        about: 'The path patterns they may call.',
      }),
      credentials: setting.boolean({
        env: 'CORS_CREDENTIALS',
        default: false,
        about: 'Lets those calls carry cookies.',
      }),
      exposedHeaders: setting.list({
        env: 'CORS_EXPOSED_HEADERS',
        default: ['Retry-After', 'X-Request-Id'],
        about: 'The response headers they may read.',
      }),
      maxAge: setting.integer({
        env: 'CORS_MAX_AGE',
        default: 600,
        about: 'Seconds that a browser may remember a preflight.',
      }),
    },
    shutdownTimeout: setting.number({
      env: 'SHUTDOWN_TIMEOUT',
      default: 25,
      max: 86_400,
      about: 'Seconds that running requests and jobs get to finish at shutdown.',
    }),
  },
  check: ({ previousEncryptionKeys, cors }) => [
    ...(previousEncryptionKeys.every((key) => KEY.test(key))
      ? []
      : ['APP_PREVIOUS_ENCRYPTION_KEYS is ********. Each key must be 32 bytes in base64.']),
    ...cors.origins
      .filter((origin) => origin !== '*' && !/^[a-z][\w+.-]*:\/\/[^/*\s]+$/.test(origin))
      .map(
        (origin) =>
          `CORS_ORIGINS has ${JSON.stringify(origin)}. Each must be * or an origin such as https://example.com, with no path.`,
      ),
    ...(cors.credentials && cors.origins.includes('*')
      ? ['CORS_ORIGINS is *. With CORS_CREDENTIALS it must list the origins.']
      : []),
  ],
})

export type AppConfig = SettingsInput<typeof appSettings>
