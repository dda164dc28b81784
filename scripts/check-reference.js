// Compares the manual's settings and command references with the code they describe. Needs a build.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { listFields } from '@atomicjs/config'
import { appSettings, loggingSettings } from '@atomicjs/core'
import providers from '../dist/config/providers.js'
import { keepCurrent } from './generated.js'

const NOTICE = '<!-- Generated from the code by `pnpm generate`. -->'
const code = (text) => `\`${text}\``
const table = (rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n')

async function pluginClasses() {
  const bundled = readdirSync('dist/plugins').filter((name) => existsSync(`dist/plugins/${name}/${name}.js`))
  const loaded = await Promise.all(
    bundled.map(async (name) => (await import(`../dist/plugins/${name}/${name}.js`))[name]),
  )
  return new Set([...providers.plugins, ...loaded.filter(Boolean)])
}

function settingsSection({ file, key, fields }) {
  const rows = listFields(fields).map(({ path, field }) => [
    code(path.join('.')),
    field.env.map(code).join(', '),
    field.default === undefined ? '' : code(JSON.stringify(field.default)),
    field.allowed === 'text'
      ? field.about
      : `${field.about} ${field.allowed[0].toUpperCase()}${field.allowed.slice(1)}.`,
  ])
  return `## config/${file}.ts\n\nHive key ${code(key)}.\n\n${table([['Key', 'Variable', 'Default', 'Meaning'], ...rows])}`
}

function commandSection({ name, about, args = {}, options = {} }) {
  const words = Object.entries(args).map(([word, { about, optional, variadic }]) => {
    const label = word + (variadic ? '…' : '')
    return [optional ? `[${label}]` : `<${label}>`, about]
  })
  const flags = Object.entries(options).map(([flag, option]) => {
    const value = option.type === 'boolean' ? '' : ` <${option.choices?.join('|') ?? option.type}>`
    const fallback = option.default === undefined ? '' : ` Default: ${code(option.default)}.`
    return [
      `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}${value}`,
      option.about + fallback,
    ]
  })
  const list = [...words, ...flags].map(([label, meaning]) => `- ${code(label)}: ${meaning}`).join('\n')
  return [`## ${name}`, about, list].filter(Boolean).join('\n\n')
}

const ofPlugins = [...(await pluginClasses())].flatMap((Plugin) => new Plugin().settings)
const settings = [
  '# Settings reference',
  NOTICE,
  "The defaults are the framework's, which a file in `config/` may change. [Configuration](configuration.md) says which value wins.",
  ...[...new Set([appSettings, loggingSettings, ...ofPlugins])].map(settingsSection),
]
keepCurrent('docs/settings.md', `${settings.join('\n\n')}\n`, 'pnpm generate')

const listing = execFileSync(process.execPath, ['packages/cli/bin/atomic.js', 'help', '--json'], {
  encoding: 'utf8',
})
const commands = [
  '# Command reference',
  NOTICE,
  'Run each as `npx atomic <command>`. [The command line](cli.md) says what they have in common.',
  ...JSON.parse(listing).map(commandSection),
]
keepCurrent('docs/commands.md', `${commands.join('\n\n')}\n`, 'pnpm generate')
