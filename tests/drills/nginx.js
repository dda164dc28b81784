import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from '../support/servers/kinds.js'
import { Program } from './program.js'

/** Runs the manual's own example, so that the two cannot drift apart. */
export function startNginx(folder, port, upstreams, { path = '', strips = false } = {}) {
  const page = readFileSync(new URL('../../docs/deployment.md', import.meta.url), 'utf8')
  const site = /```nginx\n([^]*?)```/
    .exec(page)[1]
    .replace('443 ssl', `127.0.0.1:${port}`)
    .replace('location / ', `location ${path}/ `)
    .replace('http://atomic;', strips ? 'http://atomic/;' : '$&')
    .replace(/^ *ssl_.*\n/gm, '')
    .replace(/:300([01]) /g, (_, index) => `:${upstreams[index]} `)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  )
  const file = join(folder, 'nginx.conf')
  writeFileSync(
    file,
    `daemon off; master_process off; pid ${folder}/nginx.pid; events {}
     http { access_log off; ${temporary.join(' ')} ${site} }`,
  )
  return new Program(findProgram('nginx'), ['-e', 'stderr', '-c', file]).start()
}
