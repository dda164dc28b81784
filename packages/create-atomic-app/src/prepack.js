// Puts the template into the tarball, so that the repository holds the skeleton only once.
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { TEMPLATE, writeTemplate } from './template.js'

rmSync(TEMPLATE, { recursive: true, force: true })
writeTemplate(fileURLToPath(TEMPLATE))
