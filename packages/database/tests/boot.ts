import { DatabasePlugin } from '@atomicjs/database'
import { bootApp } from '../../../tests/support/app.ts'

export function boot(env = {}, { plugins = [], ...options }: any = {}) {
  return bootApp({ ...options, env, plugins: [DatabasePlugin, ...plugins] })
}

/** The error that a promise or a query rejects with. */
export function failure(work): Promise<any> {
  return Promise.resolve(work).then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )
}

/** A promise and the function that resolves it, to order concurrent steps. */
export function gate() {
  let open
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open: () => open(), opened }
}

/** Resolves with the first attempt that does not throw. */
export async function eventually(attempt) {
  for (const deadline = Date.now() + 30_000; ;) {
    try {
      return await attempt()
    } catch (error) {
      if (Date.now() > deadline) throw error
      await new Promise((resolve) => setTimeout(resolve, 20))
    }
  }
}
