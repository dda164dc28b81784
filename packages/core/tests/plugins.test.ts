import { join } from 'node:path'
import { defineSettings, setting } from '@atomicjs/config'
import { defineCommand, Plugin } from '@atomicjs/core'
import { bootApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'

const plugin = (name, members = {}) =>
  Object.assign(
    new (class extends Plugin {
      name = name
    })(),
    members,
  )
const routes = (path) => `export default (router) => router.route('GET ${path}', (req, res) => res.end())`

test('only listed, enabled plugins contribute', async () => {
  const files = Object.fromEntries(
    ['On', 'Off', 'Unlisted'].map((name) => [`plugins/${name}/routes/api.ts`, routes(`/${name}`)]),
  )
  const off = plugin('Off', {
    enabled: false,
    commands: [defineCommand({ name: 'off', about: '', run() {} })],
    settings: [
      defineSettings({
        file: 'off',
        key: 'OFF',
        fields: { n: setting.integer({ env: 'OFF_N', about: '' }) },
      }),
    ],
    register: () => Promise.reject(new Error('registered')),
  })
  const app = await bootApp({ files, plugins: [plugin('On'), off], env: { OFF_N: 'invalid' } })
  expect(app.router.all().map(({ path }) => path)).toEqual(['/On'])
  expect(app.commands.all()).toEqual([])
})

test('dependencies come first, and core plugins before all', async () => {
  const app = await bootApp({
    plugins: [
      plugin('A', { dependsOn: ['B'] }),
      plugin('B', { after: ['C', 'Absent'] }),
      plugin('C'),
      plugin('Core', { core: true }),
    ],
  })
  expect(app.plugins.enabled.map(({ name }) => name)).toEqual(['Core', 'C', 'B', 'A'])
})

test.each([
  [[plugin('A', { dependsOn: ['B'] }), plugin('B', { dependsOn: ['A'] })], 'A → B → A'],
  [
    [plugin('A', { dependsOn: ['B'] })],
    'A depends on B, which is not listed. Add it to config/providers.ts.',
  ],
  [[plugin('A', { dependsOn: ['B'] }), plugin('B', { enabled: false })], 'which is disabled'],
  [[plugin('A'), plugin('A')], 'Two plugins are named A'],
  [[plugin('A'), undefined], 'Entry 2 of config/providers.ts is not a plugin'],
])('a list that cannot load is explained (%#)', async (plugins, message) => {
  await expect(bootApp({ plugins })).rejects.toThrow(message)
})

describe('required dependencies', () => {
  const files = {
    'plugins/Pay/node_modules/pay-sdk/index.js': 'exports.Client = class {}',
    'plugins/Pay/node_modules/pay-sdk/package.json': '{}',
    'plugins/Pay/node_modules/esm-sdk/main.mjs': 'export class Client {}',
    'plugins/Pay/node_modules/esm-sdk/package.json': '{ "exports": { ".": { "import": "./main.mjs" } } }',
  }
  const needing = (dependency) =>
    bootApp({ files, plugins: [plugin('Pay', { requiredDependencies: () => [dependency] })] })

  test.each(['pay-sdk', 'esm-sdk'])("%s is found from the plugin's folder", async (name) => {
    expect((await needing({ package: name, exports: ['Client'] })).plugins.has('Pay')).toBe(true)
  })

  test('give the install command when a package or an export is missing', async () => {
    await expect(needing({ package: 'absent-sdk' })).rejects.toThrow(
      /absent-sdk.*atomic plugin\/deps install Pay/,
    )
    await expect(needing({ package: 'pay-sdk', exports: ['Refund'] })).rejects.toThrow(
      'needs Refund from pay-sdk',
    )
  })

  test.each([
    ['package-lock.json', 'plugins/Pay', 'npm install', 'plugins/Pay'],
    ['pnpm-lock.yaml', 'plugins/Pay', 'pnpm add', 'plugins/Pay'],
    ['package-lock.json', 'node_modules/pay/dist', 'npm install', '.'],
  ])('with %s, a plugin in %s is told to run %s in %s', async (lockfile, folder, command, where) => {
    const root = makeFolder({ [lockfile]: '' })
    const pay = plugin('Pay', {
      root: join(root, folder),
      requiredDependencies: () => [{ package: 'absent-sdk' }],
    })
    await expect(bootApp({ root, plugins: [pay] })).rejects.toThrow(
      `or "${command} absent-sdk" in ${join(root, where)}.`,
    )
  })
})

test("a plugin's bad settings are reported with the application's", async () => {
  const settings = [
    defineSettings({ file: 'pay', key: 'PAY', fields: { n: setting.integer({ env: 'PAY_N', about: '' }) } }),
  ]
  await expect(
    bootApp({ plugins: [plugin('Pay', { settings })], env: { PAY_N: 'x', PORT: 'y' } }),
  ).rejects.toThrow(/PORT[^]*PAY_N/)
})

test('a service is made once, on first use', async () => {
  const app: any = await bootApp()
  let made = 0
  app.provide('thing', () => ({ number: ++made }))
  expect([made, app.thing.number, app.thing.number]).toEqual([0, 1, 1])
})
