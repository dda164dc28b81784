import { rmSync } from 'node:fs'
import { TestProject } from './project.ts'

const commandFile = (name: string) => `
  console.error('booted')
  export default (commands) => commands.add({ name: '${name}', about: 'Mine.', run() {} })`

test("help lists the application's commands, and boots again only when a file has changed", async () => {
  const project = new TestProject({ 'routes/cli.js': commandFile('reports/send') })
  const first = await project.run('help')
  expect(first).toMatchObject({ code: 0, stderr: 'booted\n' })
  expect(first.stdout).toMatch(/ {2}serve +Starts[^]*\nreports\n {2}reports\/send +Mine\./)
  expect(await project.run('')).toEqual({ ...first, stderr: '' })

  project.write('routes/cli.js', commandFile('reports/print'))
  expect((await project.run('--help')).stdout).toContain('reports/print')
  rmSync(project.path('routes/cli.js'))
  expect((await project.run('help')).stdout).not.toContain('reports')
})

test('version and a remembered help load neither the framework nor yargs', async () => {
  const project = new TestProject()
  const env = { NODE_DEBUG: 'esm' }
  const heavy = /packages\/(core|errors)\/|\/zod\/|yargs/
  expect((await project.run('help', { env })).stderr).toMatch(heavy)
  expect((await project.run('help', { env })).stderr).not.toMatch(heavy)
  const version = await project.run('version', { env })
  expect(version.stderr).not.toMatch(heavy)
  expect(version.stdout).toMatch(/^Atomic \d+\.\d+\.\d+\n$/)
})

test('help works when the application does not boot, and does not remember that', async () => {
  const project = new TestProject({ 'routes/cli.js': commandFile('reports/send') })
  const broken = await project.run('help', { env: { PORT: 'abc' } })
  expect(broken).toMatchObject({ code: 0, stderr: expect.stringContaining('does not boot') })
  expect(broken.stdout).toContain('init/key')
  expect((await project.run('help')).stdout).toContain('reports/send')
})

test('help --json describes options, and a name that is taken is pointed out', async () => {
  const { stdout, stderr } = await new TestProject({ 'routes/cli.js': commandFile('serve') }).run(
    'help --json',
  )
  expect(JSON.parse(stdout).find(({ name }) => name === 'serve').options.port.type).toBe('number')
  expect(stderr).toContain('serve is built in, so yours never runs.')
})

test('outside an application, help works and other commands say where to go', async () => {
  const project = new TestProject()
  rmSync(project.path('package.json'))
  expect(await project.run('help')).toMatchObject({ code: 0, stderr: '' })
  expect(await project.run('serve')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no application in'),
  })
})
