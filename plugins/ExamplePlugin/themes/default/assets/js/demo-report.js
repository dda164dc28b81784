// Relative, so that it is also found when the site is under a path such as /shop.
import { connect } from '../../../../realtime/client.js'

const form = document.querySelector('#demo-report')
const badge = form.querySelector('[data-connection]')
const texts = JSON.parse(form.dataset.texts)
let updates = 0

function show({ percent }) {
  updates++
  const text =
    percent === null ? texts.idle : ({ 0: texts.queued, 100: texts.done }[percent] ?? texts.running)
  const status = form.querySelector('[role=status]')
  // Screen readers announce each change, even to the same words.
  if (status.textContent !== text) status.textContent = text
  form.querySelector('progress').value = percent ?? 0
}

function showConnection(state) {
  badge.hidden = false
  badge.textContent = texts[state]
  badge.className = `badge ${state === 'open' ? 'success' : 'warning'}`
}

async function ask(options) {
  const before = updates
  const response = await fetch(form.action, { ...options, headers: { Accept: 'application/json' } })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  const report = await response.json()
  // A broadcast that came meanwhile is newer than this answer.
  if (updates === before) show(report)
}

const socket = connect('/ws').onState(showConnection)
showConnection(socket.state)
socket
  .channel(form.dataset.channel)
  .on('report.progress', show)
  .onJoin(() => ask().catch(console.error))

form.addEventListener('submit', (event) => {
  event.preventDefault()
  // Sent the ordinary way, a failure gets a page that explains it.
  ask({ method: 'POST', body: new URLSearchParams(new FormData(form)) }).catch(() => form.submit())
})
