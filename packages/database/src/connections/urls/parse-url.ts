import { unescape } from 'node:querystring'
import { AtomicError } from '@atomicjs/errors'

/** Settings that a URL gives. Those that are undefined or empty leave the single settings as they are. */
export type Values = Record<string, unknown>

/** Turns a parameter's value into settings, or returns the values it would accept. `url` has the other parameters. */
export type Parameter = (value: string, url: ParsedUrl) => Values | string

export interface ParsedUrl {
  scheme: string
  address: { host: string; port?: number; username: string; password: string }
  /** Without its leading slash. */
  path: string
  query: URLSearchParams
}

const ENCODING_HINT = 'Percent-encode any of @ : / ? # in its password, such as %23 for #.'

/** `variable` names the URL in errors, which never quote it, because it may hold a password. */
export function parseUrl(variable: string, text: string): ParsedUrl {
  const [, start = '', hosts = '', rest = ''] = /^(\w+:\/\/(?:[^/?#]*@)?)([^/?#]*)(.*)$/s.exec(text) ?? []
  if (hosts.includes(',') && !rest.includes('@'))
    throw new AtomicError(`${variable} lists several hosts. Give the one address that leads to the primary.`)
  // libpq allows an account with no host, as in postgres://me@/shop?host=/run/postgresql. The URL class does not.
  const hostless = /^(:\d+)?$/.test(hosts)
  const complete = `${start}${hostless ? 'none' : ''}${hosts}${rest}`
  if (!URL.canParse(complete) || rest.includes('#'))
    throw new AtomicError(`${variable} is not a valid URL. ${ENCODING_HINT}`)
  const url = new URL(complete)
  return {
    scheme: url.protocol.slice(0, -1),
    address: {
      host: hostless ? '' : withoutBrackets(unescape(url.hostname)),
      port: url.port ? Number(url.port) : undefined,
      username: unescape(url.username),
      password: unescape(url.password),
    },
    path: unescape(url.pathname.slice(1)),
    query: url.searchParams,
  }
}

/** The settings that a URL's parameters give. Names match in any case, with or without `_` and `-`. */
export function readParameters(variable: string, url: ParsedUrl, known: Record<string, Parameter>): Values {
  const byName = new Map(Object.entries(known).map(([name, parameter]) => [simplify(name), parameter]))
  const values: Values = {}
  for (const [name, value] of url.query) {
    const result = byName.get(simplify(name))?.(value, url)
    if (typeof result === 'object') Object.assign(values, result)
    else if (result) throw new AtomicError(`The parameter ${name} of ${variable} must be ${result}.`)
    // With a "?" in the password, what looks like a parameter is the rest of that password.
    else if (!url.address.username && url.query.toString().includes('%40'))
      throw new AtomicError(`${variable} is not a valid URL. ${ENCODING_HINT}`)
    else
      throw new AtomicError(
        `${variable} has the parameter ${name.slice(0, 60)}, which is not supported. Remove it.`,
      )
  }
  return values
}

/** The value of a parameter, whose name matches as in {@link readParameters}. */
export function parameterOf({ query }: ParsedUrl, name: string): string | undefined {
  return [...query].findLast(([given]) => simplify(given) === simplify(name))?.[1]
}

/** A parameter that is one setting's text. */
export function text(setting: string): Parameter {
  return (value) => ({ [setting]: value })
}

export function wholeNumber(min: number, max: number, toValues: (number: number) => Values): Parameter {
  return (value) =>
    /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max
      ? toValues(Number(value))
      : `a whole number from ${min} to ${max}`
}

/** Each key lists values, divided by spaces, that give the same settings. */
export function oneOf(choices: Record<string, Values>): Parameter {
  return (value) =>
    Object.entries(choices).find(([words]) =>
      words.split(' ').map(simplify).includes(simplify(value)),
    )?.[1] ?? `one of ${Object.keys(choices).join(' ').replaceAll(' ', ', ')}`
}

/** A parameter whose listed values ask for what is done anyway. */
export function alwaysSo(words: string): Parameter {
  return oneOf({ [words]: {} })
}

/** Splits `host`, `host:port` or `[::1]:port`. */
export function parseAddress(variable: string, address: string): { host: string; port?: number } {
  const [, host, port] = /^(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?$/i.exec(address) ?? []
  if (!host || Number(port) < 1 || Number(port) > 65_535)
    throw new AtomicError(
      `Each entry of ${variable} must be a host, or a host and port such as 10.0.0.2:7000.`,
    )
  return { host: withoutBrackets(host), port: port ? Number(port) : undefined }
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[|\]$/g, '')
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, '')
}
