// Puts the template and the table of package managers into the tarball, so that the repository holds each only once.
import { cpSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { TABLE_COPY, TABLE_SOURCE } from './package-managers.js'
import { TEMPLATE, writeTemplate } from './template.js'

rmSync(TEMPLATE, { recursive: true, force: true })
writeTemplate(fileURLToPath(TEMPLATE))
cpSync(TABLE_SOURCE, TABLE_COPY)
