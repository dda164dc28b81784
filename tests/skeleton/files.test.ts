import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readCsv } from '@atomicjs/files'
import { TestApp } from '@atomicjs/testing'
import createApp from '../../apps/skeleton/bootstrap.ts'
import { describePdf, pagesOf } from '../../packages/files/tests/poppler.ts'
import { multipart, PNG } from '../../packages/files/tests/site.ts'
import { describeEachDatabase } from '../support/servers.ts'

let site: TestApp
afterEach(() => site.stop())

describeEachDatabase('an avatar', ({ fresh }) => {
  test('leaves no file behind when it is replaced, removed, or its account is deleted', async () => {
    site = await TestApp.start(createApp, { env: await fresh() })
    const ada = await site.actingAs(await site.createUser({ password: 'a long password' }))
    const upload = (visitor = ada) =>
      visitor.post('/account/avatar', multipart([['avatar', PNG, 'me.png']], {}))
    const stored = () => readdirSync(join(site.app.paths.storage, 'uploads/public/avatars'))

    await upload()
    await Promise.all([upload(), upload(), upload()])
    expect((await upload(site.visitor())).headers.location).toBe('/login')
    expect(stored()).toHaveLength(1)
    expect((await ada.get('/account')).text).toContain(`/uploads/public/avatars/${stored()[0]}`)
    await ada.post('/account/avatar/remove')
    expect(stored()).toEqual([])

    await upload()
    expect(stored()).toHaveLength(1)
    await ada.post('/account/delete', { form: { current_password: 'a long password' } })
    expect(stored()).toEqual([])
  })
})

describePdf('the list of users', () => {
  test('is exported for administrators alone, with names as text', async () => {
    site = await TestApp.start(createApp)
    const admin = await site.actingAs(
      await site.createUser({ name: 'Олена', email: 'o@example.com', roles: ['admin'] }),
    )
    const member = await site.actingAs(await site.createUser({ name: '=1+1', email: 'm@example.com' }))
    const day = expect.stringMatching(/^\d{4}-\d\d-\d\d$/)

    expect(await readCsv((await admin.get('/admin/users.csv')).body)).toEqual([
      ['Name', 'E-mail', 'Roles', 'Registered'],
      ['Олена', 'o@example.com', 'admin', day],
      ["'=1+1", 'm@example.com', expect.any(String), day],
    ])
    expect(pagesOf((await admin.get('/admin/users.pdf')).body)[0][2]).toContain('Олена o@example.com admin')
    for (const type of ['csv', 'pdf']) expect((await member.get(`/admin/users.${type}`)).status).toBe(403)
  })
})
