import type { Command, Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { BuiltIn, CommandSource, Signature } from './built-in.ts'
import type { Project } from './project/project.ts'

/** Each command is imported only when it is run, which keeps the start of `serve` quick. */
const BUILT_INS = new Map<string, () => Promise<{ default: BuiltIn }>>([
  ['add', () => import('./commands/add.ts')],
  ['build', () => import('./commands/build.ts')],
  ['config/show', () => import('./commands/config-show.ts')],
  ['dev', () => import('./commands/dev.ts')],
  ['init', () => import('./commands/init.ts')],
  ['init/key', () => import('./commands/init-key.ts')],
  ['logs/rotate', () => import('./commands/logs-rotate.ts')],
  [
    'make/command',
    async () => ({ default: (await import('./commands/make-command.ts')).makeCommand(isBuiltIn) }),
  ],
  ['make/controller', () => import('./commands/make-controller.ts')],
  ['make/job', () => import('./commands/make-job.ts')],
  ['make/middleware', () => import('./commands/make-middleware.ts')],
  ['make/model', () => import('./commands/make-model.ts')],
  ['make/resource', () => import('./commands/make-resource.ts')],
  ['make/seed', () => import('./commands/make-seed.ts')],
  ['openapi', () => import('./commands/openapi.ts')],
  ['plugin/deps', () => import('./commands/plugin-deps.ts')],
  ['plugin/list', () => import('./commands/plugin-list.ts')],
  ['plugin/make', () => import('./commands/plugin-make.ts')],
  ['repl', () => import('./commands/repl.ts')],
  ['routes', () => import('./commands/routes.ts')],
  ['serve', () => import('./commands/serve.ts')],
  ['version', () => import('./commands/version.ts')],
])

/** Built in since after 0.1.0. An application may have had a command of such a name before, and its own wins. */
const OVERRIDABLE = new Set(['add'])

/** Whether the binary answers to this name itself. */
function isBuiltIn(name: string): boolean {
  return name === 'help' || BUILT_INS.has(name)
}

/** Every command that can be run in a project: the binary's, the plugins' and the application's. */
export class Catalogue implements CommandSource {
  readonly #project: Project
  readonly #terminal: Terminal
  readonly #builtIns = new Map(BUILT_INS)

  constructor(project: Project, terminal: Terminal) {
    this.#project = project
    this.#terminal = terminal
    this.#builtIns.set('help', async () => ({
      default: (await import('./commands/help.ts')).helpCommand(this),
    }))
  }

  async find(typed: string): Promise<BuiltIn> {
    const name = typed.replaceAll(':', '/')
    const builtIn = this.#builtIns.get(name)
    if (builtIn && !(await this.#isOverridden(name))) return (await builtIn()).default

    // `doctor` is a plugin's command, and is needed most when no plugin can load.
    if (name === 'doctor' && this.#project.exists && !(await this.#project.boot().catch(() => undefined))) {
      return (await import('./commands/boot-doctor.ts')).default
    }
    const app = await this.#project.boot()
    const command = app.commands.get(name)
    if (command) return { ...command, run: (context) => command.run({ ...context, app }) }

    const { explainUnknown } = await import('./help/suggest.ts')
    const names = [...this.#builtIns.keys(), ...app.commands.all().map((each) => each.name)]
    throw new AtomicError(explainUnknown(name, names))
  }

  /** Sorted by name. When the application does not boot, what can be known without it. */
  async all(): Promise<Signature[]> {
    const builtIns = await Promise.all(
      [...this.#builtIns.values()].map(async (load) => (await load()).default),
    )
    const others = (await this.#ofApplication()).filter(({ name }) => {
      if (OVERRIDABLE.has(name)) return true
      if (this.#builtIns.has(name))
        this.#terminal.warn(`${name} is built in, so yours never runs. Rename it.`)
      return !this.#builtIns.has(name)
    })
    const kept = builtIns.filter(({ name }) => !others.some((other) => other.name === name))
    return [...kept, ...others].sort((a, b) => (a.name < b.name ? -1 : 1))
  }

  async #isOverridden(name: string): Promise<boolean> {
    if (!OVERRIDABLE.has(name) || !this.#project.exists) return false
    const app = await this.#project.boot().catch(() => undefined)
    return app?.commands.get(name) !== undefined
  }

  async #ofApplication(): Promise<Command[]> {
    if (!this.#project.exists) return []
    try {
      return (await this.#project.boot()).commands.all()
    } catch {
      this.#terminal.warn(
        'The application does not boot, so some commands may be missing. "atomic routes" says why.',
      )
      const app = await this.#project.configured().catch(() => undefined)
      return app?.plugins.enabled.flatMap((plugin) => plugin.commands) ?? []
    }
  }
}
