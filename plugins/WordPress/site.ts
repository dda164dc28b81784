import type { App } from '@atomicjs/core'
import { Api, type WordPressOptions } from './api.ts'
import { Collection } from './collection.ts'
import { MediaLibrary } from './media-library.ts'
import { Snapshots } from './snapshots.ts'
import { Terms } from './terms.ts'
import type { Entry, Media, Post, PostInput, Term } from './types.ts'

type Known = { posts: Post; categories: Term; tags: Term; media: Media }
type EntryOf<Name> = Name extends keyof Known ? Known[Name] : Entry

/** One WordPress site. `app.wordpress` is the one that the settings name. */
export class WordPressSite {
  readonly posts: Collection<Post, PostInput>
  readonly categories: Terms
  readonly tags: Terms
  readonly media: MediaLibrary
  readonly #api: Api
  readonly #snapshots: Snapshots

  constructor(app: App, options: WordPressOptions & { cacheTtl?: number }) {
    this.#api = new Api(app.http, options)
    this.#snapshots = new Snapshots(app, `${options.url} ${options.username}`, options.cacheTtl ?? 3600)
    this.posts = new Collection(this.#api, 'posts')
    this.categories = new Terms(this.#api, 'categories')
    this.tags = new Terms(this.#api, 'tags')
    this.media = new MediaLibrary(this.#api, 'media')
  }

  /** Another collection, such as `pages` or a custom post type. */
  collection<T extends Entry = Entry>(name: string): Collection<T> {
    return new Collection(this.#api, name)
  }

  /** The cached copy of a whole collection, which is synced first if there is none. */
  async cached<Name extends string>(name: Name): Promise<EntryOf<Name>[]> {
    return this.#snapshots.read(this.collection<EntryOf<Name>>(name))
  }

  /** Replaces the cached copy, and counts its entries. If that fails, the old copy stays. */
  async sync(name: string): Promise<number> {
    return (await this.#snapshots.refresh(this.collection(name))).length
  }
}
