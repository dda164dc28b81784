import { defineRoutes } from '@atomicjs/core'
import { ErrorController } from '@atomicjs/theme'

// A failed request is answered by the route of its status. The pages are in themes/ErrorPages,
// and you can open any of them, such as /error/404, while you work on it.
export default defineRoutes((router) => {
  router.route('GET /error/400', [ErrorController, 'error400'])
  router.route('GET /error/401', [ErrorController, 'error401'])
  router.route('GET /error/403', [ErrorController, 'error403'])
  router.route('GET /error/404', [ErrorController, 'error404'])
  router.route('GET /error/405', [ErrorController, 'error405'])
  router.route('GET /error/408', [ErrorController, 'error408'])
  router.route('GET /error/413', [ErrorController, 'error413'])
  router.route('GET /error/422', [ErrorController, 'error422'])
  router.route('GET /error/429', [ErrorController, 'error429'])
  router.route('GET /error/500', [ErrorController, 'error500'])
  router.route('GET /error/502', [ErrorController, 'error502'])
  router.route('GET /error/503', [ErrorController, 'error503'])
})
