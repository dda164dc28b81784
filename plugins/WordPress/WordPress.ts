import { Plugin, type App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { wordPressCommands } from './commands.ts'
import { wordPressSettings } from './settings.ts'
import { WordPressSite } from './site.ts'

export { WordPressError } from './api.ts'
export type { WordPressConfig } from './settings.ts'
export type { Entry, Media, Page, Post, PostInput, Term } from './types.ts'
export { WordPressSite }

declare module '@atomicjs/core' {
  interface App {
    readonly wordpress: WordPressSite
  }
}

/** Offers `app.wordpress`: a site's posts, categories, tags and media, live or from the cache. */
export class WordPress extends Plugin {
  readonly name = 'WordPress'
  override readonly root = new URL('.', import.meta.url)
  override readonly dependsOn = ['CachePlugin']
  override readonly settings = [wordPressSettings]
  override readonly commands = wordPressCommands

  override register(app: App): void {
    app.provide('wordpress', () => {
      const { url, ...options } = app.settings(wordPressSettings)
      if (!url)
        throw new AtomicError("The WordPress plugin has no site. Set WORDPRESS_URL to the site's address.")
      return new WordPressSite(app, { ...options, url })
    })
  }
}
