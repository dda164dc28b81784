// The built packages' public API, as the compiler sees it. A path leads from an export to one of its members:
//   core type App .listen (0) .withWorkers    the option `withWorkers` in the first argument of `app.listen`
// `()` is what a call or `new` returns, `[]` is what an array, record or promise holds, and `=x` is the literal 'x'.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ModifierFlags } from 'typescript/ast'
import { API, ModuleKind, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync'

const OPTIONS = { strict: true, module: ModuleKind.NodeNext, skipLibCheck: true, types: [] }
const MAX_STEPS = 8
/** A choice of literals may be widened to `string`, which still allows each of them. */
const ANY_STRING = 'string'

export class Surface {
  #api = new API({ cwd: process.cwd() })
  #checker
  #steps = new Map()
  /** `core type App` or `core value App`, to its type. */
  #exports = new Map()

  /** Reads the packages under the working directory. */
  static async open() {
    const surface = new Surface()
    await surface.#load(entryPoints())
    return surface
  }

  close() {
    this.#api.close()
  }

  /** Those of the paths that lead nowhere. */
  missing(paths) {
    return paths.filter((path) => {
      const words = path.split(' ')
      let types = [this.#exports.get(words.slice(0, 3).join(' '))].filter(Boolean)
      for (const step of words.slice(3))
        types = [...new Set(types.flatMap((type) => this.#follow(type, step)))]
      return types.length === 0
    })
  }

  /** Every export with all its members, and the shortest path to each member of a type that is not exported. */
  paths() {
    const paths = new Set(this.#exports.keys())
    const [seenTypes, seenMembers] = [new Set(this.#exports.values()), new Set()]
    const queue = [...this.#exports].map(([path, type]) => ({ path, type, depth: 0 }))
    for (const { path, type, depth } of queue) {
      for (const [step, { types, member, ours }] of this.#stepsFrom(type)) {
        if (step.startsWith('.') && (!ours || (depth > 0 && seenMembers.has(member)))) continue
        seenMembers.add(member)
        const longer = `${path} ${step}`
        if (/^[.=]/.test(step)) paths.add(longer)
        if (step.startsWith('=') || depth >= MAX_STEPS) continue
        for (const inner of types.filter((each) => !seenTypes.has(each))) {
          seenTypes.add(inner)
          queue.push({ path: longer, type: inner, depth: depth + 1 })
        }
      }
    }
    return [...paths].sort((a, b) => (a < b ? -1 : 1))
  }

  async #load(entries) {
    const program = this.#api.createProgram(
      entries.map(({ types }) => types),
      OPTIONS,
    )
    const checker = (this.#checker = program.getProject().checker)
    for (const { name, types, code } of entries) {
      const values = await import(pathToFileURL(code).href)
      for (const exported of checker.getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(types)),
      )) {
        const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
        if (symbol.flags & SymbolFlags.Type)
          this.#exports.set(`${name} type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol))
        if (exported.name in values)
          this.#exports.set(`${name} value ${exported.name}`, checker.getTypeOfSymbol(symbol))
      }
    }
  }

  #follow(type, step) {
    const steps = this.#stepsFrom(type)
    return (steps.get(step) ?? (step.startsWith('=') ? steps.get(ANY_STRING) : undefined))?.types ?? []
  }

  #stepsFrom(type) {
    if (this.#steps.has(type)) return this.#steps.get(type)
    const checker = this.#checker
    const steps = new Map()
    const add = (step, inner, notes) =>
      steps.set(step, { ...notes, types: [...(steps.get(step)?.types ?? []), inner] })

    const bound = (type.isTypeParameter() && checker.getBaseConstraintOfType(type)) || type
    for (const part of bound.isUnionType() ? bound.getTypes() : [bound]) {
      // A type parameter's literals are left out: `K extends keyof Request` would list all of Node's names.
      if (bound === type && part.isStringLiteralType() && !/\s/.test(part.value)) add(`=${part.value}`, part)
      if (part.flags & TypeFlags.String) add(ANY_STRING, part)
      if (!part.isObjectType() && !part.isIntersectionType()) continue
      for (const property of checker.getPropertiesOfType(part)) {
        const declaration = property.declarations.find(({ path }) => isOurs(path))
        if (property.name.includes('#') || declaration?.resolve().modifierFlags & ModifierFlags.Private)
          continue
        // The compiler numbers the names of symbols, as in `__@iterator@12`.
        const name = property.name.replace(/^__(@\w+)@\d+$/, '$1').replaceAll(' ', '_')
        const member = declaration && `${declaration.path}:${declaration.index}`
        add(`.${name}`, checker.getTypeOfSymbol(property), { member, ours: Boolean(declaration) })
      }
      for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
        for (const signature of checker.getSignaturesOfType(part, kind)) {
          add('()', signature.getReturnType())
          signature.getParameters().forEach((each, index) => add(`(${index})`, checker.getTypeOfSymbol(each)))
        }
      }
      for (const { valueType } of checker.getIndexInfosOfType(part)) add('[]', valueType)
      if (steps.has('.then')) add('[]', checker.getAwaitedType(part) ?? part)
    }
    this.#steps.set(type, steps)
    return steps
  }
}

function isOurs(file) {
  return !file.includes('/node_modules/') && /\/packages\/[^/]+\/dist\//.test(file)
}

function entryPoints() {
  return readdirSync('packages').flatMap((name) => {
    const folder = resolve('packages', name)
    const manifest = join(folder, 'package.json')
    const { exports = {} } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {}
    return Object.entries(exports)
      .filter(([path, target]) => target.types && path !== './internal')
      .map(([path, target]) => ({
        name: name + path.slice(1),
        types: join(folder, target.types),
        code: join(folder, target.default),
      }))
  })
}
