import { Plugin, type App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { listCommand } from './commands.ts'
import { wooCommerceSettings } from './settings.ts'
import { WooCommerceShop } from './shop.ts'
import type { WooCommerceEvents } from './webhook.ts'

export { WooCommerceError } from './api.ts'
export { BatchError, type Batch, type BatchResult } from './batch.ts'
export type { WooCommerceConfig } from './settings.ts'
export type { Category, Coupon, Customer, Entry, Order, Page, Product } from './types.ts'
export { WooCommerceShop }

declare module '@atomicjs/core' {
  interface App {
    readonly woocommerce: WooCommerceShop
  }
  interface EventMap extends WooCommerceEvents {}
}

/** Offers `app.woocommerce`, and turns the shop's signed webhooks into events. */
export class WooCommerce extends Plugin {
  readonly name = 'WooCommerce'
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [wooCommerceSettings]
  override readonly commands = [listCommand]

  override register(app: App): void {
    app.provide('woocommerce', () => {
      const { url, consumerKey, consumerSecret, auth, timeout } = app.settings(wooCommerceSettings)
      if (url && consumerKey && consumerSecret)
        return new WooCommerceShop(app.http, { url, consumerKey, consumerSecret, auth, timeout })
      throw new AtomicError(
        'The WooCommerce plugin has no shop. Set WOOCOMMERCE_URL, WOOCOMMERCE_KEY and WOOCOMMERCE_SECRET.',
      )
    })
  }
}
