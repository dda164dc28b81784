import { jest } from '@jest/globals'
import { UserProvider } from '../../apps/skeleton/user-provider.ts'
import { newApp } from '../support/app.ts'
import { makeFolder } from '../support/folder.ts'

const NEEDED = `registerLocales registerLocaleHrefs registerMiddleware registerCorePlugins registerPlugins
  registerRoutes initSession registerUserProvider`.split(/\s+/)
const OTHERS = ['configLoaded', 'registerLogger', 'registerExceptionHandler', 'openConnections']

afterEach(() => jest.restoreAllMocks())

test.each(NEEDED)('the skeleton without %s says so, whether or not it can boot', async (missing) => {
  jest.spyOn(process.stderr, 'write').mockReturnValue(true)
  const app = newApp({
    root: new URL('../..', import.meta.url),
    envFile: false,
    env: { STORAGE_PATH: makeFolder() },
  })
  for (const step of [...NEEDED, ...OTHERS]) if (step !== missing) app[step](new UserProvider(app))
  const said = await app.appBootstrapped().then(
    () => app.bootWarnings.join(),
    (error) => error.message,
  )
  expect(said).toMatch(new RegExp(`^The boot chain leaves out ${missing}\\(\\)`))
})
