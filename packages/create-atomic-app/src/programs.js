import { spawnSync } from 'node:child_process'

/** A failure whose message is all there is to say. */
export class Refusal extends Error {}

/**
 * Runs a program, and shows its output only if it fails.
 * @param {string[]} command
 * @param {string} cwd
 * @param {string} advice
 */
export function run(command, cwd, advice) {
  const [name, args, options] = spawnArguments(command, cwd)
  const { status, stdout, stderr, error } = spawnSync(name, args, {
    ...options,
    encoding: 'utf8',
    maxBuffer: 64 * 1024 * 1024,
  })
  if (status !== 0)
    throw new Refusal(`${error?.message ?? stdout + stderr}\n"${command.join(' ')}" failed. ${advice}`)
}

/**
 * @param {string[]} command
 * @param {string} cwd
 * @returns {[string, string[], { cwd: string, shell: boolean, env: NodeJS.ProcessEnv }]}
 */
export function spawnArguments([name = '', ...args], cwd) {
  // Settings of the `npx` or `npm create` that started this process are not meant for these.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^npm_config_(package|call|local_prefix)$/i.test(key),
  )
  // Windows starts npm and pnpm only through a shell.
  const shell = process.platform === 'win32'
  return [
    name,
    shell ? args.map((arg) => `"${arg}"`) : args,
    { cwd, shell, env: Object.fromEntries(inherited) },
  ]
}

/** Ends a program and those that it started. @param {number} pid */
export function killGroup(pid) {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
    else process.kill(-pid, 'SIGKILL')
  } catch {
    // It has just ended by itself.
  }
}
