import { defineTheme } from '@atomicjs/theme'

export default defineTheme((theme) => {
  // Inline, because a site that is down or limiting requests may not serve a second file.
  theme.assets.enqueueStyle('errors', 'errors.css', { inline: true })
})
