#!/usr/bin/env node
// Not an import: building the ES wrapper of a built-in module takes longer than `atomic version` may.
const { existsSync } = process.getBuiltinModule('node:fs')
const main = new URL('../dist/main.js', import.meta.url)

if (existsSync(main)) {
  await import(main.href)
} else {
  console.error('The framework is not built yet. Run "pnpm run build:packages" first.')
  process.exitCode = 1
}
