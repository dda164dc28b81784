import type { IncomingMessage } from 'node:http'
import type { Hive } from '@atomicjs/config'
import type { Translate } from '@atomicjs/errors'
import type { Logger } from '../log/log.ts'
import type { RequestLogger } from '../log/request-log.ts'
import type { Route } from '../routing/route.ts'

declare global {
  namespace Express {
    interface Request {
      /** Sent back as `X-Request-Id`. */
      id: string
      /** This request's own keys, reading through to `app.config`. */
      hive: Hive
      /** `app.log`, with the request's id on every line. */
      get log(): RequestLogger
      set log(logger: Logger)
      /** Translates a message. Without the i18n plugin it only fills the placeholders. */
      t: Translate
      /** The route that the path matched, from `beforeRoute` on. */
      matchedRoute?: Route
      /** The bytes of a parsed body, for checking signatures. */
      rawBody?: Buffer
    }

    interface Response {
      /** Lets an inline `<script>` or `<style>` past the Content-Security-Policy. Read it before sending. */
      readonly cspNonce: string
    }
  }
}

type PinoLogger = IncomingMessage extends { log: infer Pino } ? Pino : unknown

// pino-http declares these two on Node's request, which would otherwise win over `Express.Request`.
declare module 'express-serve-static-core' {
  interface Request {
    id: string
    get log(): RequestLogger & PinoLogger
    set log(logger: Logger)
  }
}
