// What every server under test has in common.
export const PORT = Number(process.env.PORT)
export const ROUTES = Array.from({ length: Number(process.env.BENCH_ROUTES ?? 200) }, (_, n) => `/r${n}/:id`)
export const ITEMS = Array.from({ length: 20 }, (_, n) => `Item <${n}>`)
export const VIEWS = new URL('views/bench', import.meta.url).pathname
export const SECRET = 'a secret that is only for the benchmark'
