import { defineTheme } from '@atomicjs/theme'

// Runs once for each request that renders a page of this theme.
export default defineTheme((theme) => {
  theme.head.icon('icon.svg')
  theme.head.canonical().openGraph().twitter()
  theme.assets.enqueueStyle('app', 'css/app.css')
})
