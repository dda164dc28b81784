export type { Page, Query } from '../wordpress-rest.ts'

export interface Entry {
  id: number
  [field: string]: unknown
}

/** The fields to write. Lists and objects may be given in part, as in `categories: [{ id: 9 }]`. */
export type Fields<T> = { [K in keyof T]?: T[K] extends (infer I)[] ? Partial<I>[] : Partial<T[K]> }

export interface Address {
  first_name: string
  last_name: string
  address_1: string
  city: string
  postcode: string
  country: string
  email?: string
  phone?: string
  [field: string]: unknown
}

/** Prices, here and elsewhere, are decimal strings. */
export interface Product extends Entry {
  name: string
  slug: string
  type: string
  status: string
  sku: string
  price: string
  regular_price: string
  sale_price: string
  stock_quantity: number | null
  categories: Category[]
  images: (Entry & { src: string; alt: string })[]
}

export interface Category extends Entry {
  name: string
  slug: string
}

export interface Order extends Entry {
  status: string
  currency: string
  total: string
  customer_id: number
  date_modified_gmt: string
  billing: Address
  shipping: Address
  line_items: (Entry & { name: string; product_id: number; quantity: number; total: string })[]
}

export interface Customer extends Entry {
  email: string
  first_name: string
  last_name: string
  billing: Address
  shipping: Address
}

export interface Coupon extends Entry {
  code: string
  amount: string
  discount_type: string
}
