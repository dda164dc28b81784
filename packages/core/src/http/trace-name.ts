import { createRequire } from 'node:module'
import { join } from 'node:path'

interface OpenTelemetry {
  context: { active(): unknown }
  getRPCMetadata(context: unknown): { route?: string } | undefined
}

/**
 * If the application has loaded OpenTelemetry, a function that names the current request's span after a route.
 * Its Express instrumentation cannot do so, because Atomic's routes are not in Express's router.
 */
export function traceNamer(root: string): ((pattern: string) => void) | undefined {
  const require = createRequire(join(root, 'package.json'))
  const loaded = Object.keys(require.cache).find((file) =>
    /[\\/]@opentelemetry[\\/]instrumentation-http[\\/]/.test(file),
  )
  if (!loaded) return undefined
  // From the instrumentation's own folder, as an application need not depend on these two itself.
  const beside = createRequire(loaded)
  const { context } = beside('@opentelemetry/api') as OpenTelemetry
  const core = beside('@opentelemetry/core') as OpenTelemetry
  return (pattern) => {
    const metadata = core.getRPCMetadata(context.active())
    if (metadata) metadata.route = pattern
  }
}
