import type { UrlRouter } from 'keelstate/middleware'
import type { Router } from 'vue-router'

const OVERTAKEN = 8 // NavigationFailureType.cancelled

export function fromVueRouter(
  router: Router,
  onStart: (listener: () => void) => unknown = router.beforeEach,
): UrlRouter {
  let isBusy = false
  onStart(() => void (isBusy = true))
  router.afterEach((_to, _from, failure) => (isBusy &&= failure?.type === OVERTAKEN))
  router.onError(() => (isBusy = false))
  const current = () => new URL(router.currentRoute.value.fullPath, location.href)
  return {
    read: () => current().search,
    write(search, { push }) {
      const { pathname, hash } = current()
      return !isBusy && router[push ? 'push' : 'replace'](pathname + search + hash)
    },
    subscribe: (listener) => router.afterEach((_to, _from, failure) => failure || listener()),
  }
}
