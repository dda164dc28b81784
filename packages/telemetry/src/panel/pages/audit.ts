import type { PanelRequest } from '../panel-request.ts'

const PAGE = 50
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/
/** PostgreSQL fails a query that compares the integer id column with a larger number. */
const MAX_ID = 2 ** 31 - 1

export async function list(request: PanelRequest): Promise<void> {
  const { app, filters } = request
  const { accounts, audit } = app.auth
  const who = filters.text('user')
  const event = filters.text('event')
  const before = filters.number('before')
  const user = !who || UUID.test(who) ? who : await accounts.find({ email: who })
  const found =
    user === null
      ? []
      : await audit.list({ user, event, before: before && Math.min(before, MAX_ID), limit: PAGE + 1 })
  const entries = found.slice(0, PAGE)

  const uuids = new Set(
    entries.flatMap(({ userUuid, actorUuid }) => [userUuid ?? [], actorUuid ?? []].flat()),
  )
  const people = await Promise.all(
    [...uuids].map(async (uuid) => [uuid, (await accounts.find({ uuid }))?.email ?? null]),
  )
  request.show('audit', {
    entries: app.log.redactor.value(entries),
    emails: Object.fromEntries(people) as object,
    next: found.length > PAGE ? entries.at(-1)?.id : null,
  })
}
