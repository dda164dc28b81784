import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { defineCommand, type Command } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { THEME_NAME, themeSettings } from '../theme-settings.ts'

export const makeTheme: Command = defineCommand({
  name: 'make/theme',
  about: 'Creates a theme, by default as a child of the current one.',
  args: { name: { about: 'Its folder under themes/, such as shop.' } },
  options: {
    parent: { type: 'string', about: 'The theme to fall back to.' },
    force: { type: 'boolean', about: 'Overwrites files that exist.' },
    standalone: { type: 'boolean', about: 'Falls back to none, and writes a layout and a home page.' },
  },
  async run({ app, args: { name }, options, terminal }) {
    const existing = app.themes.names().filter((other) => other !== name)
    const current = app.settings(themeSettings).name
    const dir = join(app.themes.root, name)
    if (!THEME_NAME.test(name)) {
      throw new AtomicError(`"${name}" cannot name a theme. Use up to 64 letters, digits, - and _.`)
    }
    const packaged = app.themes.foldersNamed(name).find((folder) => folder !== dir + sep)
    if (packaged && !options.force) {
      throw new AtomicError(
        `A plugin has files of the theme ${name}. To change one, copy it from ${packaged} to the same path in ${dir}.`,
      )
    }
    if (existsSync(dir) && !options.force)
      throw new AtomicError(`${dir} exists already. Choose another name, or give --force.`)
    if (options.parent && options.standalone)
      throw new AtomicError('Give --parent or --standalone, not both.')
    if (options.parent && !existing.includes(options.parent)) {
      throw new AtomicError(
        `No theme is named ${options.parent}. There are: ${existing.join(', ') || 'none'}.`,
      )
    }

    const parent = options.parent ?? (!options.standalone && existing.includes(current) ? current : undefined)
    const { themeFiles } = await import('./theme-files.ts')
    for (const [path, content] of Object.entries(themeFiles(name, parent))) {
      const file = join(dir, path)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, content)
      terminal.line(`Created ${relative(app.paths.root, file)}`)
    }
    if (parent)
      terminal.line(`To change a template or asset, copy it from the theme ${parent} to the same path.`)
    terminal.line(`Use it with THEME=${name} in .env, or for one request with req.theme.instance('${name}').`)
  },
})
