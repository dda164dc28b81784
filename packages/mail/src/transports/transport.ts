import type { Mail } from '../message.ts'

/** A recipient that the server would not take. */
export interface Rejection {
  address: string
  /** False for a 4xx reply, which invites another try. */
  permanent: boolean
  response: string
}

export interface Delivery {
  accepted: string[]
  rejected: Rejection[]
}

/** The contract of a mail driver. */
export interface Transport {
  /** Resolves if at least one of `recipients` was accepted, and throws a `MailError` otherwise. */
  deliver(mail: Mail, recipients: string[]): Promise<Delivery>
}

/** The contract of a mail driver, under a name that says so where it is imported. */
export type MailTransport = Transport
