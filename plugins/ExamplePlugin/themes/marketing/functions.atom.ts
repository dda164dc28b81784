import { defineTheme } from '@atomicjs/theme'

// A child of the default theme: it keeps the icon, the buttons and every page that it does not replace.
export default defineTheme((theme, req) => {
  theme.head.canonical().openGraph().twitter()
  theme.assets
    .enqueueStyle('marketing', 'marketing.css', { deps: ['app'] })
    .enqueueScript('copy', 'copy.js', { footer: true })
    .localizeScript('copy', 'copyLabels', { copy: req.t('Copy'), copied: req.t('Copied') })
})
