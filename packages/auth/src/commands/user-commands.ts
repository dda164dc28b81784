import { defineCommand, type App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { newSecret } from '../tokens/secret.ts'
import type { User } from '../users.ts'

const EMAIL = { about: "The account's e-mail address." }

const create = defineCommand({
  name: 'user/create',
  about: 'Creates an account with a confirmed address.',
  args: { email: EMAIL },
  options: {
    name: { type: 'string', about: 'By default, the part of the address before the @.' },
    role: { type: 'string', about: 'Roles to grant, separated by commas.' },
    password: {
      type: 'string',
      about: 'Asked for if left out. With nobody to ask, a random one is printed.',
    },
  },
  async run({ app, args: { email }, options, terminal }) {
    const ask = (): Promise<string> => terminal.ask('Password:', { secret: true })
    const chosen = options.password ?? (terminal.interactive ? await ask() : undefined)
    const password = chosen ?? newSecret().slice(0, 24)
    const roles = options.role?.split(',').map((role) => knownRole(app, role.trim())) ?? []
    const name = options.name ?? email.split('@')[0] ?? ''

    const user = await app.auth.accounts.create({ name, email, password }, { roles, verified: true })
    terminal.line(`Created ${user.email}, with ${describeRoles(user)}.`)
    if (chosen === undefined) terminal.line(`Password: ${password}`)
  },
})

const role = defineCommand({
  name: 'user/role',
  about: 'Gives an account a role, or takes one away.',
  args: { email: EMAIL, role: { about: 'A role from config/auth.ts.' } },
  options: { remove: { type: 'boolean', about: 'Takes the role away.' } },
  async run({ app, args, options, terminal }) {
    const user = await accountOf(app, args.email)
    if (!user.roles.includes(args.role)) knownRole(app, args.role)
    const others = user.roles.filter((held) => held !== args.role)
    await app.auth.accounts.setRoles(user, options.remove ? others : [...others, args.role])
    terminal.line(`${user.email} now has ${describeRoles(user)}.`)
  },
})

const resetTwoFactor = defineCommand({
  name: 'user/reset-two-factor',
  about: 'Turns off the second factor of someone who has lost it.',
  args: { email: EMAIL },
  options: { force: { type: 'boolean', about: 'Does not ask first.' } },
  async run({ app, args, options, terminal }) {
    const { twoFactor, audit, mail } = app.auth
    const user = await accountOf(app, args.email)
    if (!(await twoFactor.isEnabled(user))) return terminal.line(`${user.email} has no second factor.`)
    await terminal.confirm(`Let ${user.email} sign in with one factor?`, options.force)
    await twoFactor.remove(user)
    await audit.record('two_factor.disabled', { user })
    await mail.notify('two-factor-disabled', user)
    terminal.line(`Two-factor authentication is off for ${user.email}.`)
  },
})

export const userCommands = [create, role, resetTwoFactor]

async function accountOf(app: App, email: string): Promise<User> {
  const user = await app.auth.accounts.find({ email })
  if (user) return user
  throw new AtomicError(
    `No account has the address ${email}. Check the spelling, or make one with user/create.`,
  )
}

function knownRole(app: App, name: string): string {
  const { roles } = app.auth.settings
  if (roles.includes(name)) return name
  throw new AtomicError(
    `"${name}" is not a role. Use one of ${roles.join(', ')}, or add it to the roles in config/auth.ts.`,
  )
}

function describeRoles({ roles }: User): string {
  return roles.length === 0 ? 'no roles' : `the ${roles.length === 1 ? 'role' : 'roles'} ${roles.join(', ')}`
}
