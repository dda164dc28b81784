import { Flow } from '../request/flow.ts'
import { REMEMBERED } from '../request/session-keys.ts'
import { isLive } from '../tokens/token-store.ts'
import { deviceName } from './device-name.ts'
import { RememberMe } from './remember-me.ts'

/** A browser that is signed in, or that will be when it comes back. */
export interface Device {
  id: string
  name: string
  ip: string
  lastSeenAt: Date
  current: boolean
  remembered: boolean
}

/** `req.auth.devices`: where the user is signed in. */
export class Devices extends Flow {
  /** The current device first, then by last activity. */
  async list(): Promise<Device[]> {
    const { uuid } = this.req.auth.requireUser()
    const tokens = (await this.auth.store.list('remember', uuid)).filter(isLive)
    const sessions = await this.app.sessions.list(uuid)
    const own = this.session.get(REMEMBERED)
    const devices = new Map<string, Device>()

    for (const { id, data, ip, userAgent, lastSeenAt } of sessions) {
      const token = tokens.find((each) => each.id === data[REMEMBERED])
      const key = token ? `r${token.id}` : id
      const current = token ? token.id === own : id === this.session.id
      const device = {
        id: key,
        name: deviceName(userAgent),
        ip,
        lastSeenAt,
        current,
        remembered: Boolean(token),
      }
      if (!devices.has(key)) devices.set(key, device)
    }
    for (const { id, data, createdAt, lastUsedAt } of tokens) {
      const seen = { name: deviceName(data.userAgent), ip: data.ip, lastSeenAt: lastUsedAt ?? createdAt }
      if (!devices.has(`r${id}`))
        devices.set(`r${id}`, { id: `r${id}`, ...seen, current: id === own, remembered: true })
    }
    return [...devices.values()].sort(
      (a, b) => Number(b.current) - Number(a.current) || b.lastSeenAt.getTime() - a.lastSeenAt.getTime(),
    )
  }

  /** Signs one device out. False if the user has no such device. */
  async revoke(id: string): Promise<boolean> {
    const user = this.owner()
    const device = (await this.list()).find((each) => each.id === id)
    if (!device) return false
    await this.audit('device.revoked', user, { device: device.name })
    if (device.current) await this.req.auth.logout()
    else if (!device.remembered) await this.app.sessions.revoke(id)
    else await new RememberMe(this.app, this.req).revoke({ id: Number(id.slice(1)), userUuid: user.uuid })
    return true
  }

  async revokeOthers(): Promise<void> {
    const user = this.owner()
    await this.auth.killAllSessions(user.uuid, { except: this.req })
    await new RememberMe(this.app, this.req).renew(user)
    await this.audit('device.others_revoked', user)
  }
}
