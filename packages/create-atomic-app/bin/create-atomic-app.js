#!/usr/bin/env node
// This package is type-checked JavaScript with no dependencies, as `npx <git URL>` runs it with nothing built.
import { create } from '../src/create.js'
import { Refusal } from '../src/programs.js'

try {
  create(process.argv.slice(2))
} catch (error) {
  console.error(error instanceof Refusal ? error.message : error)
  process.exitCode = 1
}
