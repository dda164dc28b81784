import knex from 'knex'
import { interleave, median, ratio, run, startServer } from './measure.js'
import { withServices } from './services.js'

const AGENT = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0'
const HEADERS = { 'User-Agent': AGENT, 'Accept-Language': 'en-GB,en;q=0.9' }

const SERVERS = {
  Atomic: ['bench/site/atomic.js', { SESSION_DRIVER: 'redis' }],
  'Atomic, 2,000 routes': ['bench/site/atomic.js', { SESSION_DRIVER: 'redis', BENCH_ROUTES: 2000 }],
  Fastify: ['bench/peers/fastify.js'],
  Express: ['bench/peers/express.js'],
  AdonisJS: ['bench/peers/adonis.js'],
  'node:http': ['bench/peers/node-http.js'],
}
const FRAMEWORKS = ['Fastify', 'Atomic', 'Express', 'AdonisJS']

/** The first server of each is the baseline. */
const WORK = {
  json: {
    title: 'Small JSON',
    path: () => '/json',
    expected: '{"hello":"world"}',
    servers: [...FRAMEWORKS, 'node:http'],
  },
  routes: {
    title: 'Last of 200 routes',
    path: () => '/r199/42',
    expected: '{"id":"42"}',
    servers: [...FRAMEWORKS, 'node:http'],
  },
  page: {
    title: 'Redis session and page',
    path: () => '/page',
    expected: '<h1>Hello, visitor</h1>',
    servers: FRAMEWORKS,
    session: true,
  },
  row: {
    title: 'PostgreSQL row',
    path: () => '/row/1',
    expected: ',"title":"Row ',
    servers: FRAMEWORKS.slice(0, 3),
  },
  scale: {
    title: '2,000 routes against 200',
    path: (name) => (name === 'Atomic' ? '/r199/42' : '/r1999/42'),
    expected: '{"id":"42"}',
    servers: ['Atomic', 'Atomic, 2,000 routes'],
  },
}

/** `only` names some of the kinds of work or of the servers, to leave the rest out. */
export function benchHttp(only = []) {
  const picked = (names) =>
    names.some((name) => only.includes(name)) ? names.filter((name) => only.includes(name)) : names
  const kinds = picked(Object.keys(WORK)).map((key) => ({ ...WORK[key], servers: picked(WORK[key].servers) }))

  return withServices(async (env, cleanups) => {
    await seed(env.DATABASE_URL)
    const servers = {}
    for (const name of new Set(kinds.flatMap((work) => work.servers))) {
      const [file, own] = SERVERS[name]
      servers[name] = await startServer([file], { ...env, ...own }, '/json')
      cleanups.push(servers[name].stop)
    }
    const rows = []
    for (const work of kinds) rows.push(...(await compare(work, servers)))
    return rows
  })
}

async function compare(work, servers) {
  const targets = []
  for (const name of work.servers) {
    const server = servers[name]
    const headers = work.session ? { ...HEADERS, Cookie: await openSession(server.url) } : HEADERS
    const target = { name, server, headers, url: server.url + work.path(name), expected: work.expected }
    await load(target, 3, { readBodies: true })
    targets.push(target)
  }

  const samples = await interleave(targets, (target) => load(target, 1))
  const of = (target, key) => samples.get(target).map((sample) => sample[key])
  return targets.map((target) => ({
    Work: work.title,
    Server: target.name,
    'Requests/s': Math.round(median(of(target, 'rate'))),
    Ratio: target === targets[0] ? '1' : ratio(of(target, 'rate'), of(targets[0], 'rate')),
    'p99 ms': median(of(target, 'p99')).toFixed(1),
    'CPU µs/request': median(of(target, 'cpu')).toFixed(0),
    'RSS MB': Math.round(median(of(target, 'megabytes'))),
  }))
}

async function load({ name, server, url, headers, expected }, seconds, { readBodies = false } = {}) {
  const flags = Object.entries(headers).flatMap(([key, value]) => ['-H', `${key}: ${value}`])
  const cpuBefore = server.cpuSeconds()
  const args = ['-t1', '-c64', `-d${seconds}s`, '--timeout', '10s', '-s', 'bench/wrk.lua', ...flags, url]
  const { stdout } = await run('wrk', readBodies ? [...args, '--', expected] : args)
  const { requests, seconds: elapsed, p99, failed } = JSON.parse(stdout.trim().split('\n').at(-1))
  const cpu = ((server.cpuSeconds() - cpuBefore) * 1e6) / requests

  const body = await (await fetch(url, { headers })).text()
  if (failed > 0 || !body.includes(expected))
    throw new Error(`${name} failed ${failed} requests, and answers ${body}`)
  return { rate: requests / elapsed, p99, cpu, megabytes: server.megabytes() }
}

async function openSession(url) {
  const response = await fetch(`${url}/start`, { headers: HEADERS })
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ')
}

async function seed(connection) {
  const db = knex({ client: 'pg', connection })
  await db.raw(
    "create table items (id serial primary key, title text); insert into items (title) select 'Row ' || n from generate_series(1, 1000) n",
  )
  await db.destroy()
}
