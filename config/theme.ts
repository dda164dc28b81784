import type { ThemeConfig } from '@atomicjs/theme'

export default {
  // THEME. A folder under themes/. `atomic make/theme shop --parent default` starts one of your own,
  // and `req.theme.instance('shop')` chooses it for a single request.
  name: 'default',
} satisfies ThemeConfig
