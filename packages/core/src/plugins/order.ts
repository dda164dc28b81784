import { AtomicError } from '@atomicjs/errors'
import type { Plugin } from './plugin.ts'

/** Core plugins first, each plugin after those it needs, and otherwise as listed. */
export function orderPlugins(listed: readonly Plugin[]): Plugin[] {
  const enabled = listed.filter((plugin) => plugin.enabled)
  const ordered = new Set<Plugin>()

  const visit = (plugin: Plugin, trail: Plugin[]): void => {
    if (ordered.has(plugin)) return
    if (trail.includes(plugin)) {
      const cycle = [...trail.slice(trail.indexOf(plugin)), plugin].map(({ name }) => name).join(' → ')
      throw new AtomicError(`These plugins depend on each other: ${cycle}. Remove one of the dependencies.`)
    }
    const needed = plugin.dependsOn.map((name) => dependency(plugin, name, listed))
    const preferred = enabled.filter(
      (other) => plugin.after.includes(other.name) && (other.core || !plugin.core),
    )
    for (const other of [...needed, ...preferred]) visit(other, [...trail, plugin])
    ordered.add(plugin)
  }

  for (const plugin of [...enabled.filter(({ core }) => core), ...enabled]) visit(plugin, [])
  return [...ordered]
}

function dependency(plugin: Plugin, name: string, listed: readonly Plugin[]): Plugin {
  const found = listed.find((other) => other.name === name)
  const problem = `${plugin.name} depends on ${name}, which is`
  if (!found) throw new AtomicError(`${problem} not listed. Add it to config/providers.ts.`)
  if (!found.enabled) throw new AtomicError(`${problem} disabled. Enable it, or disable ${plugin.name}.`)
  if (plugin.core && !found.core)
    throw new AtomicError(`${problem} not core and so loads later. Unset "core".`)
  return found
}
