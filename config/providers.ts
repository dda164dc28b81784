import { AuthPlugin } from '@atomicjs/auth'
import type { ProvidersConfig } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { SessionPlugin } from '@atomicjs/session'
import { ThemePlugin } from '@atomicjs/theme'

// Only what is listed here loads. The framework's plugins always load before yours.
export default {
  plugins: [DatabasePlugin, ThemePlugin, SessionPlugin, AuthPlugin],
} satisfies ProvidersConfig
