#!/usr/bin/env node
// This package is type-checked JavaScript with no dependencies, as `npx <git URL>` runs it with nothing built.
import { main } from '../src/main.js'
import { Refusal } from '../src/programs.js'

try {
  await main(process.argv.slice(2))
} catch (error) {
  console.error(error instanceof Refusal ? error.message : error)
  process.exitCode = 1
}
