import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { TestClient } from '@atomicjs/testing'

const PAUSE_MS = 25
/** A hanging request counts as failed after this, and does not stall the drill. */
const GIVE_UP_MS = 15_000

/** Signed-in clients who each write a row, push a job and read a page, over and over until stopped. */
export class Visitors {
  /** The ids of the writes that were answered with 201. */
  acknowledged = []
  requests = []
  #clients = []
  #loops = []
  #stopped = false

  async signIn(url, count) {
    for (let n = 0; n < count; n++) {
      const client = new TestClient(url)
      await client.submit('/register', {
        name: `Visitor ${n}`,
        email: `visitor${n}@example.com`,
        password: randomUUID(),
      })
      if ((await client.get('/api/me')).status !== 200) throw new Error(`Visitor ${n} could not register.`)
      client.headers['x-csrf-token'] = (await client.get('/api/csrf')).json.token
      this.#clients.push(client)
    }
  }

  get cookie() {
    return [...this.#clients[0].cookies].map((pair) => pair.join('=')).join('; ')
  }

  /** With `guestUrl`, a guest also reads rows, which is what a read replica serves. */
  start(guestUrl) {
    this.#loops = this.#clients.map(async (client) => {
      while (!this.#stopped) {
        const id = randomUUID()
        if (await this.#record(201, client.post('/api/drill/notes', { json: { id } })))
          this.acknowledged.push(id)
        await this.#record(200, client.get('/dashboard'))
        await sleep(PAUSE_MS)
      }
    })
    if (guestUrl) this.#loops.push(this.#browse(new TestClient(guestUrl)))
  }

  async #browse(guest) {
    while (!this.#stopped) {
      await this.#record(200, guest.get('/api/drill/notes'))
      await sleep(PAUSE_MS)
    }
  }

  async stop() {
    this.#stopped = true
    await Promise.all(this.#loops)
  }

  async #record(expected, response) {
    const began = Date.now()
    const status = await Promise.race([
      response.then(
        ({ status }) => status,
        ({ code }) => code,
      ),
      sleep(GIVE_UP_MS, 'no answer', { ref: false }),
    ])
    this.requests.push({ began, ms: Date.now() - began, status, ok: status === expected })
    return status === expected
  }
}
