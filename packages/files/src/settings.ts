import {
  defineSettings,
  driverFactoriesSetting,
  driverSetting,
  setting,
  type SettingsInput,
} from '@atomicjs/config'
import type { DriverFactory } from '@atomicjs/core'
import type { UploadStore } from './uploads/upload-store.ts'
import { MAX_SIZE } from './uploads/uploads.ts'

const DRIVERS = ['disk'] as const

/** The settings of `config/files.ts`. */
export const filesSettings = defineSettings({
  file: 'files',
  key: 'FILES',
  fields: {
    uploads: {
      driver: driverSetting(DRIVERS, {
        env: 'UPLOAD_DRIVER',
        default: 'disk',
        about: 'Where uploads are kept.',
      }),
      drivers: driverFactoriesSetting<DriverFactory<UploadStore>>(DRIVERS, 'Your own [drivers](drivers.md).'),
      folder: setting.string({
        env: 'UPLOAD_PATH',
        default: 'uploads',
        about:
          'Where uploads arrive, and where `disk` keeps them: a folder under the storage folder, or an absolute path.',
      }),
      prefix: setting.string({
        env: 'UPLOAD_URL_PREFIX',
        default: '/uploads',
        pattern: /^(\/[\w-]+)+$/,
        allowed: 'a URL path such as /uploads',
        about: 'The URL path that uploads are served under.',
      }),
      maxSize: setting.integer({
        env: 'UPLOAD_MAX_SIZE',
        default: MAX_SIZE,
        min: 1,
        about: 'The largest uploaded file in bytes, where a route does not say.',
      }),
    },
  },
})

export type FilesConfig = SettingsInput<typeof filesSettings>
