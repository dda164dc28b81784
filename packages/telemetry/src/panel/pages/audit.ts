import type { Visit } from '../visit.ts'

const PAGE = 50
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/
/** The id column of PostgreSQL refuses to be compared with more. */
const MAX_ID = 2 ** 31 - 1

export async function list(visit: Visit): Promise<void> {
  const { app, filters } = visit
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
  visit.show('audit', {
    entries: app.log.redactor.value(entries),
    emails: Object.fromEntries(people) as object,
    next: found.length > PAGE ? entries.at(-1)?.id : null,
  })
}
