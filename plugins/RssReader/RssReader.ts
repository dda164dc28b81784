import { cacheSettings } from '@atomicjs/cache'
import { Plugin, type App, type RequiredDependency } from '@atomicjs/core'
import { rssCommands } from './commands.ts'
import { Reader, type SyncResult } from './reader.ts'
import { rssSettings } from './settings.ts'

export { FeedError, type Feed, type FeedItem } from './feed.ts'
export { parseFeed } from './parse-feed.ts'
export type { RssConfig } from './settings.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly rss: Reader
  }
  interface EventMap {
    /** A refresh found items that the cached copy did not have. */
    'rss.updated': SyncResult
  }
}

/** Offers `app.rss`, which reads RSS and Atom feeds and keeps them in the cache. */
export class RssReader extends Plugin {
  readonly name = 'RssReader'
  override readonly root = new URL('.', import.meta.url)
  override readonly dependsOn = ['CachePlugin']
  override readonly settings = [rssSettings]
  override readonly commands = rssCommands

  override requiredDependencies(): RequiredDependency[] {
    return [{ package: 'htmlparser2' }]
  }

  override register(app: App): void {
    app.provide('rss', () => {
      const maxBytes = app.settings(cacheSettings).maxValueSize * 0.95
      return new Reader(app, { ...app.settings(rssSettings), maxBytes })
    })
  }
}
