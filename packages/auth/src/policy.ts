import type { User } from './users.ts'

/** Whether a user may do one thing to a record. Guests are refused before it is asked. */
export type Rule<T> = (user: User, record: T) => boolean

/** The rules for one kind of record, by action: `{ update: (user, post) => … } satisfies Policy<Post>`. */
export type Policy<T> = Readonly<Record<string, Rule<T>>>
