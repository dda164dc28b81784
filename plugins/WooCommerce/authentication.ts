import { createHmac, randomBytes } from 'node:crypto'
import type { HttpRequestOptions } from '@atomicjs/core'

export interface Credentials {
  url: string
  consumerKey: string
  consumerSecret: string
  auth?: 'basic' | 'query' | 'oauth'
}

/** The request options that prove who is calling. */
export function authentication(credentials: Credentials): HttpRequestOptions {
  const {
    url,
    consumerKey,
    consumerSecret,
    auth = url.startsWith('https:') ? 'basic' : 'oauth',
  } = credentials
  if (auth === 'oauth') return { sign: (target, method) => signOAuth(target, method, credentials) }
  if (auth === 'query') return { query: { consumer_key: consumerKey, consumer_secret: consumerSecret } }
  const pair = Buffer.from(`${consumerKey}:${consumerSecret}`).toString('base64')
  return { headers: { Authorization: `Basic ${pair}` } }
}

/** One-legged OAuth 1.0a. The shop refuses a nonce it has seen, so every attempt is signed anew. */
function signOAuth(url: URL, method: string, { consumerKey, consumerSecret }: Credentials): void {
  const params = url.searchParams
  params.set('oauth_consumer_key', consumerKey)
  params.set('oauth_nonce', randomBytes(16).toString('hex'))
  params.set('oauth_signature_method', 'HMAC-SHA256')
  params.set('oauth_timestamp', String(Math.floor(Date.now() / 1000)))
  params.sort()
  const pairs = [...params].map(([name, value]) => `${encode(name)}=${encode(value)}`)
  const text = [method, url.origin + url.pathname, pairs.join('&')].map(encode).join('&')
  params.set('oauth_signature', createHmac('sha256', `${consumerSecret}&`).update(text).digest('base64'))
}

/** RFC 3986, which reserves five characters that `encodeURIComponent` leaves. */
function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`)
}
