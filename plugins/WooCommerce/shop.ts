import type { HttpClient } from '@atomicjs/core'
import { Api, type WooCommerceOptions } from './api.ts'
import { Resource } from './resource.ts'
import type { Category, Coupon, Customer, Entry, Order, Product } from './types.ts'

/** One WooCommerce shop. `app.woocommerce` is the one that the settings name. */
export class WooCommerceShop {
  readonly products: Resource<Product>
  readonly categories: Resource<Category>
  readonly orders: Resource<Order>
  readonly customers: Resource<Customer>
  readonly coupons: Resource<Coupon>
  readonly #api: Api

  constructor(http: HttpClient, options: WooCommerceOptions) {
    this.#api = new Api(http, options)
    this.products = this.resource('products')
    this.categories = this.resource('products/categories')
    this.orders = this.resource('orders')
    this.customers = this.resource('customers')
    this.coupons = this.resource('coupons')
  }

  /** Another resource, such as `products/7/variations` or `orders/12/refunds`. */
  resource<T extends Entry = Entry>(path: string): Resource<T> {
    return new Resource(this.#api, path)
  }
}
