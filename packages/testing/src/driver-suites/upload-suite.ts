import { randomBytes } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { App, DriverFactory } from '@atomicjs/core'
import type { UploadStore } from '@atomicjs/files'
import { TestClient } from '../test-client.ts'
import type { DriverSuiteOptions } from './options.ts'
import { runner, times } from './runner.ts'
import { bootWithDriver, suiteApps, TESTED } from './suite-apps.ts'

type Site = { app: App; driver: UploadStore }

const newName = (): string => `${randomBytes(16).toString('hex')}.bin`

async function put({ app, driver }: Site, content: Buffer, key = `public/a/b/${newName()}`): Promise<string> {
  const path = join(app.paths.storage, newName())
  await writeFile(path, content)
  await driver.put(key, { path, size: content.length, type: 'application/octet-stream' })
  // Atomic removes the file once the request has been answered, so a driver must be done with it by now.
  await writeFile(path, '')
  return key
}

/** Declares the tests that every `UploadStore` must pass. */
export function describeUploadDriver(factory: DriverFactory<object>, options: DriverSuiteOptions = {}): void {
  const { describe, test, expect } = runner()
  describe('as an upload driver, it', () => {
    const boot = suiteApps(options)
    const start = async (): Promise<Site> => {
      const plugins = [(await import('@atomicjs/files')).FilesPlugin]
      return bootWithDriver(factory, (tested) =>
        boot({
          plugins,
          env: { UPLOAD_DRIVER: TESTED },
          config: { files: { uploads: { drivers: { tested } } } },
        }),
      )
    }

    test('gives back every byte of files that were stored at once, from 1 byte to 10 MiB', async () => {
      const site = await start()
      const contents = [1, 65_537, 10 * 1024 * 1024].map((size) => randomBytes(size))
      const keys = await Promise.all(contents.map((content) => put(site, content)))
      for (const [index, key] of keys.entries()) {
        const content = contents[index] as Buffer
        expect((await site.driver.stat(key))?.size).toBe(content.length)
        expect((await buffer(await site.driver.read(key))).equals(content)).toBe(true)
      }
    })

    test('reads a range, with both its ends', async () => {
      const site = await start()
      const key = await put(site, Buffer.from('0123456789'))
      const read = async (first: number, end: number): Promise<string> =>
        String(await buffer(await site.driver.read(key, { start: first, end })))
      expect([await read(0, 0), await read(2, 4), await read(7, 9)]).toEqual(['0', '234', '789'])
    })

    test('deletes one file, and not the private one of the same name', async () => {
      const [site, name] = [await start(), newName()]
      const [open, secret] = [`public/${name}`, `private/${name}`]
      await put(site, Buffer.from('secret'), secret)
      expect(await site.driver.stat(open)).toBeUndefined()
      await put(site, Buffer.from('open'), open)
      expect([await site.driver.delete(open), await site.driver.delete(open)]).toEqual([true, false])
      expect(await site.driver.stat(open)).toBeUndefined()
      expect(String(await buffer(await site.driver.read(secret)))).toBe('secret')
    })

    test('serves a file to several visitors at once', async () => {
      const site = await start()
      const url = site.app.uploads.url(await put(site, Buffer.from('0123456789')))
      const client = new TestClient(await site.app.listen())
      const answers = await times(5, (index) => client.get(url, { headers: { range: `bytes=${index}-5` } }))
      expect(answers.map(({ text }) => text)).toEqual(['012345', '12345', '2345', '345', '45'])
    })
  })
}
