// A package's `inlined` dependencies are built into it: those that every start needs and that come as many files.
import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'

const PACKAGE = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/
const ZOD_LOCALE = /[\\/]zod[\\/]v4[\\/]locales[\\/](?!en\.|index\.)([\w-]+)\.js$/

export function inlineDependencies({ inlined = [], dependencies }) {
  // The installed copy gives the types, and is what `npm audit` sees, so it must be the same code.
  const loose = inlined.find((name) => !/^\d+\.\d+\.\d+$/.test(dependencies[name]))
  if (loose) throw new Error(`${loose} is inlined, so package.json must depend on its exact version.`)

  return {
    name: 'inline-dependencies',

    resolveId(id, importer = '') {
      const own = /^(\.|src\/)/.test(id) || PACKAGE.test(importer) || isBuiltin(id)
      return own || inlined.some((name) => `${id}/`.startsWith(`${name}/`)) ? null : { id, external: true }
    },

    // The languages of zod's messages are half of its code. Each comes from the installed zod when it is asked for.
    load(id) {
      const [, name] = ZOD_LOCALE.exec(id) ?? []
      const require = "process.getBuiltinModule('node:module').createRequire(import.meta.url)"
      return name && `export default () => ${require}('zod/v4/locales/${name}.cjs')()`
    },

    generateBundle() {
      const folders = new Map([...this.getModuleIds()].flatMap((id) => [PACKAGE.exec(id) ?? []]))
      const notices = [...folders].flatMap(([folder, name]) =>
        name ? `${name}\n\n${licenceIn(folder)}` : [],
      )
      if (notices.length > 0)
        this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: notices.sort().join('\n\n') })
    },
  }
}

function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
  if (!file) throw new Error(`${folder} has no licence file, so it cannot be inlined.`)
  return readFileSync(join(folder, file), 'utf8')
}
