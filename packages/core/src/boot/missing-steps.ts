import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findModule } from '@atomicjs/config'
import type { App } from '../app.ts'
import type { Plugin } from '../plugins/plugin.ts'
import { STEP_ORDER, type BootSteps, type StepName } from './steps.ts'

/** A sentence for each step that the chain leaves out, although a listed plugin or a file of the application needs it. */
export function missingSteps(app: App, steps: BootSteps): string[] {
  // A chain that stops before the plugins and routes only reads settings, as some commands do.
  if (!STEP_ORDER.slice(STEP_ORDER.indexOf('registerCorePlugins')).some((step) => steps.has(step))) return []
  return STEP_ORDER.filter((step) => !steps.has(step)).flatMap((step) => {
    const plugins = app.plugins.enabled.filter((plugin) => needs(app, plugin, step)).map(({ name }) => name)
    const users = [...filesNeeding(app, step), ...plugins]
    if (users.length === 0) return []
    const consequence = step === 'initSession' ? ' Sessions are not loaded, and CSRF protection is off.' : ''
    return `The boot chain leaves out ${step}(), which is needed by ${users.join(', ')}.${consequence} Add the step, or replace the chain with app.boot(…).`
  })
}

function needs(app: App, plugin: Plugin, step: StepName): boolean {
  if (step === 'registerCorePlugins') return plugin.core
  if (step !== 'registerRoutes')
    return step === 'registerPlugins' || typeof Reflect.get(plugin, step) === 'function'
  const root = app.plugins.rootOf(plugin)
  return root !== undefined && existsSync(join(root, 'routes'))
}

function filesNeeding({ paths }: App, step: StepName): string[] {
  if (step === 'registerRoutes' && existsSync(join(paths.code, 'routes'))) return ['routes/']
  return step === 'registerMiddleware' && findModule(join(paths.code, 'config/middleware'))
    ? ['config/middleware.ts']
    : []
}
