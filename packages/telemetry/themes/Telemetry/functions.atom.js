/** @type {import('@atomicjs/theme').ThemeSetup} */
export default (theme) => {
  theme.head.icon('icon.svg')
  for (const name of ['layout', 'components', 'charts']) theme.assets.enqueueStyle(name, `${name}.css`)
}
