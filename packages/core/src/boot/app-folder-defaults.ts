import { listFields, type Settings } from '@atomicjs/config'
import { DEFAULT_APP_FOLDER } from '@atomicjs/config/internal'

/** A copy of a group of settings in which each default inside the application's folder has moved with it. */
export function withAppFolder(group: Settings, folder: string): Settings {
  if (folder === DEFAULT_APP_FOLDER) return group
  const fields = { ...group.fields }
  for (const { path, field } of listFields(group.fields)) {
    const [name, inner] = path
    if (!name || inner || typeof field.default !== 'string') continue
    if (!field.default.startsWith(`${DEFAULT_APP_FOLDER}/`)) continue
    const moved = folder + field.default.slice(DEFAULT_APP_FOLDER.length)
    fields[name] = Object.create(field, { default: { value: moved } }) as typeof field
  }
  return { ...group, fields }
}
