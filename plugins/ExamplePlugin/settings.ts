import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

export const exampleSettings = defineSettings({
  file: 'example',
  key: 'EXAMPLE_PLUGIN',
  fields: {
    greeting: setting.string({
      env: 'EXAMPLE_GREETING',
      default: 'Hello from ExamplePlugin.',
      about: 'What the route and the command say.',
    }),
  },
})

/** What the application's config/example.ts may export. */
export type ExampleConfig = SettingsInput<typeof exampleSettings>
