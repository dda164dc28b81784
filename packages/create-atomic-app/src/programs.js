import { spawnSync } from 'node:child_process'

/** A failure whose message is all there is to say. */
export class Refusal extends Error {}

/**
 * Runs a program, and shows its output only if it fails.
 * @param {string[]} command
 * @param {string} cwd
 * @param {string} advice
 */
export function run([name = '', ...args], cwd, advice) {
  // Settings of the `npx` or `npm create` that started this process are not meant for these.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^npm_config_(package|call|local_prefix)$/i.test(key),
  )
  const shell = process.platform === 'win32'
  const { status, stdout, stderr, error } = spawnSync(name, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    shell,
    env: Object.fromEntries(inherited),
    encoding: 'utf8',
    maxBuffer: 64 * 1024 * 1024,
  })
  if (status !== 0) {
    throw new Refusal(
      `${error?.message ?? stdout + stderr}\n"${[name, ...args].join(' ')}" failed. ${advice}`,
    )
  }
}
