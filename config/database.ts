import type { DatabaseConfig } from '@atomicjs/database'

export default {
  // DB_DRIVER. SQLite needs no server: it keeps everything in storage/database.sqlite.
  driver: 'sqlite',
} satisfies DatabaseConfig
