export type { Page, Query } from '../wordpress-rest.ts'

/** HTML. `raw` comes only with `context: 'edit'`. */
export interface Rendered {
  rendered: string
  raw?: string
}

export interface Entry {
  id: number
  slug: string
  link: string
  [field: string]: unknown
}

export interface Post extends Entry {
  status: string
  date_gmt: string | null
  modified_gmt: string
  title: Rendered
  content: Rendered
  excerpt: Rendered
  author: number
  featured_media: number
  categories: number[]
  tags: number[]
}

export interface Term extends Entry {
  name: string
  description: string
  count: number
  parent?: number
}

export interface Media extends Entry {
  title: Rendered
  alt_text: string
  mime_type: string
  source_url: string
}

export interface PostInput {
  title?: string
  content?: string
  excerpt?: string
  slug?: string
  status?: 'publish' | 'future' | 'draft' | 'pending' | 'private'
  featured_media?: number
  categories?: number[]
  tags?: number[]
  [field: string]: unknown
}

export interface TermInput {
  name?: string
  slug?: string
  description?: string
  parent?: number
  [field: string]: unknown
}

export interface MediaInput {
  title?: string
  alt_text?: string
  caption?: string
  post?: number
}
