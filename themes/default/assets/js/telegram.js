// Telegram returns its signed fields in the fragment, which browsers do not send to servers.
const answer = /^#tgAuthResult=([\w+/=-]+)/.exec(location.hash)?.[1]

if (answer) {
  const bytes = Uint8Array.from(atob(answer.replaceAll('-', '+').replaceAll('_', '/')), (c) =>
    c.charCodeAt(0),
  )
  const fields = JSON.parse(new TextDecoder().decode(bytes))
  if (fields?.hash) location.replace(`${location.pathname}${location.search}&${new URLSearchParams(fields)}`)
}
