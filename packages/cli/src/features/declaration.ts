import { z } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'

const path = z
  .string()
  .regex(/^(\{app\}\/)?[\w.-]+(\/[\w.-]+)*$/)
  .refine((text) => !text.split('/').includes('..'))
const variable = z.string().regex(/^[A-Z][A-Z\d_]*$/)
const names = z.array(z.string()).default([])

/** One entry of `atomic.features` in a package's package.json. docs/optional-packages.md describes each field. */
const declaration = z.strictObject({
  about: z.string(),
  requires: names,
  dependencies: names,
  devDependencies: names,
  plugin: z
    .string()
    .regex(/^[A-Z]\w*$/)
    .optional(),
  files: z.record(path, path).default({}),
  scripts: z.record(z.string(), z.string()).default({}),
  env: z.record(variable, z.string()).default({}),
  envDefaults: z.record(variable, z.string()).default({}),
  envUrl: z.strictObject({ name: variable, schemes: z.array(z.string()).min(1) }).optional(),
  next: z.string().optional(),
})

export type Declaration = z.infer<typeof declaration>

export function parseDeclaration(value: unknown, feature: string, source: string): Declaration {
  const parsed = declaration.safeParse(value)
  if (parsed.success) return parsed.data
  throw new AtomicError(
    `${source} declares the feature ${feature} wrongly. Tell its author:\n${z.prettifyError(parsed.error)}`,
  )
}
