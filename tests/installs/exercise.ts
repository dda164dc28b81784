import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { TestClient } from '@atomicjs/testing'
import { sh, whileServing } from './npm.ts'

export const ATOMIC = 'node_modules/.bin/atomic'

export async function expectRegistration(url: string, email: string) {
  const client = new TestClient(url)
  const page = await client.follow(
    await client.submit('/register', { name: 'Ada', email, password: 'a long password' }),
  )
  expect(page.text).toContain('Welcome, Ada')
}

/** For an application that has been started once. `pages` and `api` are routes that it must have. */
export function testEveryPageAndCommand(app: string, { pages = [] as string[], api = '/api/me' } = {}) {
  // Much of the framework loads on first use, and finds its files from a bundle under node_modules.
  test('shows an administrator every page of that build', async () => {
    const admin = { email: 'admin@example.com', password: 'a long password' }
    await sh(app, `${ATOMIC} user/create ${admin.email} --role admin --password "${admin.password}"`)
    const paths = [...(await sh(app, `${ATOMIC} routes`)).matchAll(/^GET +(\/[\w./-]*) /gm)]
      .map(([, path]) => path!)
      .filter((path) => !/^\/(error|auth|ws)\b/.test(path))
    expect(paths).toEqual(expect.arrayContaining(['/telemetry', '/admin/users.pdf', ...pages]))

    await whileServing(app, { APP_ENV: 'production' }, async (url) => {
      const client = new TestClient(url)
      await client.submit('/login', admin)
      const refused = []
      for (const path of [...paths, '/uk/dashboard']) {
        const { status } = await client.follow(await client.get(path))
        if (status !== 200) refused.push(`${path} ${status}`)
      }
      expect(refused).toEqual([])
    })
  })

  test.each([
    ['doctor', 'database: It answers'],
    ['openapi', `"${api}"`],
    ['mail/test ada@example.com', 'ada@example.com'],
    ['schedule/list', 'next'],
    ['queue/monitor', 'default'],
    ['file/csv2pdf storage/prices.csv storage/csv.pdf', 'csv.pdf'],
    ['file/xls2pdf storage/prices.xls storage/xls.pdf', 'xls.pdf'],
  ])('runs %s from that build', async (line, output) => {
    writeFileSync(join(app, 'storage/prices.csv'), 'name,price\ntea,2\n')
    writeFileSync(join(app, 'storage/prices.xls'), '<table><tr><td>tea</td><td>2</td></tr></table>')
    expect(await sh(app, `${ATOMIC} ${line}`)).toContain(output)
  })
}
