import type { UrlRouter } from 'keelstate/middleware'
import type { RouteLocation, Router } from 'vue-router'

export function fromVueRouter(router: Router): UrlRouter {
  let pending: RouteLocation | undefined
  router.beforeEach((to) => void (pending = to))
  router.afterEach((to) => void (pending = pending === to ? undefined : pending))
  router.onError(() => (pending = undefined))
  const current = () => new URL(router.currentRoute.value.fullPath, location.href)
  return {
    read: () => current().search,
    write(search, { push }) {
      const { pathname, hash } = current()
      return !pending && router[push ? 'push' : 'replace'](pathname + search + hash)
    },
    subscribe: (listener) => router.afterEach((_to, _from, failure) => failure || listener()),
  }
}
