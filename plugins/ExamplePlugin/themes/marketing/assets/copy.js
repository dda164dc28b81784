// The buttons are made here, so that a visitor who cannot use them never sees them.
for (const command of navigator.clipboard ? document.querySelectorAll('[data-copy]') : []) {
  const { copy, copied } = window.copyLabels
  const button = Object.assign(document.createElement('button'), { textContent: copy, ariaLive: 'polite' })
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(command.textContent)
    button.textContent = copied
    setTimeout(() => (button.textContent = copy), 2000)
  })
  command.after(button)
}
