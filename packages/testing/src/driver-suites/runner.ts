import { setTimeout as sleep } from 'node:timers/promises'

type Matchers<Result> = Record<
  | 'toBe'
  | 'toBeDefined'
  | 'toBeGreaterThanOrEqual'
  | 'toBeLessThanOrEqual'
  | 'toBeUndefined'
  | 'toContain'
  | 'toEqual'
  | 'toHaveLength'
  | 'toMatchObject'
  | 'toThrow',
  (expected?: unknown) => Result
>

/** What the suites use of Jest's globals. */
interface Runner {
  describe: (title: string, body: () => void) => void
  test: (title: string, body: () => Promise<void>) => void
  beforeAll: (body: () => Promise<void>) => void
  afterEach: (body: () => Promise<void>) => void
  expect: {
    (value: unknown): Matchers<void> & { not: Matchers<void>; rejects: Matchers<Promise<void>> }
    any(type: unknown): unknown
    stringContaining(text: string): unknown
  }
}

/** Looked up when a suite is declared, so that the rest of this package works under any test runner. */
export function runner(): Runner {
  if ('describe' in globalThis && 'expect' in globalThis) return globalThis as unknown as Runner
  throw new Error('A driver suite needs the globals describe, test and expect. Call it in a Jest test file.')
}

/** Resolves to the first truthy value. */
export async function until<T>(check: () => T | Promise<T>): Promise<NonNullable<Exclude<T, false>>> {
  for (const deadline = performance.now() + 25_000; performance.now() < deadline; await sleep(10)) {
    const value = await check()
    if (value) return value as NonNullable<Exclude<T, false>>
  }
  throw new Error(`This never came true: ${String(check)}`)
}

/** Starts `count` calls at once. */
export function times<T>(count: number, call: (index: number) => Promise<T>): Promise<T[]> {
  return Promise.all(Array.from({ length: count }, (_, index) => call(index)))
}

/** A promise and the function that resolves it, to order concurrent steps. */
export function gate(): { open: () => void; opened: Promise<void> } {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open, opened }
}
