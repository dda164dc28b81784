import type { App } from '@atomicjs/core'

// `TestApp` imports no feature package, so that it installs beside any choice of them. Users' types are read
// off their own `App`, and the calls made here are described by hand.

/** The application's type of user. */
export type User = App extends { auth: { accounts: { create(...args: never[]): Promise<infer U> } } }
  ? U
  : { uuid: string }

/** A message as it would have been delivered. */
export type SentMail = App extends {
  mail: { intercept(take: (mail: infer M, how: never) => never): unknown }
}
  ? M
  : never

/** What became of the tasks that were due. */
export type TaskResults = App extends { scheduler: { runDue(at: Date): Promise<infer R> } } ? R : never

export interface PushedJob {
  name: string
  queue: string
  data: unknown
  options: { delay?: number; priority?: number; key?: string }
}

interface Features {
  auth: {
    accounts: {
      create(fields: object, grants: object): Promise<User>
      find(fields: object): Promise<User | null>
    }
  }
  mail: { intercept(take: (mail: SentMail) => void): unknown }
  migrator: { migrate(): Promise<string[]>; rollback(): Promise<string[]> }
  queue: { divert(take: (job: PushedJob) => void): unknown; drain(): Promise<unknown> }
  scheduler: { runDue(at: Date): Promise<TaskResults> }
}

const PLUGINS = {
  auth: 'AuthPlugin',
  mail: 'MailPlugin',
  migrator: 'DatabasePlugin',
  queue: 'QueuePlugin',
  scheduler: 'SchedulerPlugin',
}

export function feature<K extends keyof Features>(app: App, name: K): Features[K] {
  if (name in app) return (app as unknown as Features)[name]
  throw new Error(`This needs app.${name}. List ${PLUGINS[name]} in config/providers.ts.`)
}
