import { defineTheme } from '@atomicjs/theme'

export default defineTheme((theme) => {
  theme.head.icon('icon.svg')
  for (const name of ['layout', 'components', 'charts']) theme.assets.enqueueStyle(name, `${name}.css`)
})
