import { createSocket, type Socket as UdpSocket } from 'node:dgram'
import { once } from 'node:events'
import { lstat, rm } from 'node:fs/promises'
import { connect, createServer, isIPv6, type AddressInfo, type Server } from 'node:net'
import { AtomicError } from '@atomicjs/errors'
import { formatAddress, type Address } from './address.ts'
import type { WorkerOptions } from './options.ts'

/** Listens, and resolves to the address with the port that was given out. */
export async function bindServer(server: Server, address: Address, options: WorkerOptions): Promise<Address> {
  const { host, port, path } = address
  const { backlog, ipv6Only, reusePort } = options
  const place = path === undefined ? { host, port, ipv6Only, reusePort } : { path }
  await explained(address, () => once(server.listen({ ...place, backlog }), 'listening'))
  return path === undefined ? { ...address, port: (server.address() as AddressInfo).port } : address
}

export async function bindUdp(
  address: Address,
  { ipv6Only, reusePort }: WorkerOptions = {},
): Promise<UdpSocket> {
  const settings = { type: isIPv6(address.host) ? 'udp6' : 'udp4', ipv6Only, reusePort } as const
  const socket = createSocket(settings)
  try {
    await explained(address, () => once(socket.bind(address.port, address.host), 'listening'))
  } catch (error) {
    socket.close()
    throw error
  }
  return socket
}

/**
 * Binds the address and releases it, so that a problem is reported once and port 0 becomes one real port for
 * all processes.
 */
export async function reserve(address: Address, options: WorkerOptions): Promise<Address> {
  if (address.scheme.toLowerCase() === 'udp') {
    const socket = await bindUdp(address, options)
    const { port } = socket.address()
    await new Promise<void>((resolve) => socket.close(resolve))
    return { ...address, port }
  }
  await clearStaleSocket(address)
  const server = createServer((socket) => socket.destroy())
  const bound = await bindServer(server, address, options)
  await new Promise((resolve) => server.close(resolve))
  return bound
}

/** Removes a socket file that a killed process left. One that still answers, or any other file, stays. */
export async function clearStaleSocket({ path }: Address): Promise<void> {
  if (path === undefined) return
  const stats = await lstat(path).catch(() => undefined)
  if (!stats) return
  if (!stats.isSocket())
    throw new AtomicError(`${path} exists and is not a socket; move it, or choose another path.`)
  const probe = connect(path)
  try {
    await once(probe, 'connect')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') await rm(path, { force: true })
  } finally {
    probe.destroy()
  }
}

async function explained(address: Address, bind: () => Promise<unknown>): Promise<void> {
  try {
    await bind()
  } catch (cause) {
    const reason = reasonFor(cause as NodeJS.ErrnoException, address)
    throw new AtomicError(`Cannot listen on ${formatAddress(address)}. ${reason}`, { cause })
  }
}

function reasonFor({ code, message }: NodeJS.ErrnoException, { host, path }: Address): string {
  if (code === 'EADDRINUSE')
    return 'Address already in use; stop the program that holds it, or choose another.'
  if (path !== undefined) return `Its folder must exist and be writable (${code}).`
  if (code === 'EACCES') return 'Ports below 1024 need root; choose a higher one.'
  if (code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    return `Cannot assign requested address: ${host} is not this machine's. Use 127.0.0.1, or 0.0.0.0 for all its addresses.`
  }
  return message
}
