import { NavigationEnd, type Router } from '@angular/router'
import type { UrlRouter } from 'keelstate/middleware'

export const fromAngularRouter = (router: Router): UrlRouter => ({
  read: () => new URL(router.url, location.href).search,
  write(search, { push }) {
    const { queryParams } = router.parseUrl(search)
    const options = { queryParams, preserveFragment: true, replaceUrl: !push }
    return !router.currentNavigation() && router.navigate([], options)
  },
  subscribe(listener) {
    let { url } = router
    const events = router.events.subscribe((event) => {
      if (event instanceof NavigationEnd && url !== (url = router.url)) listener()
    })
    return () => events.unsubscribe()
  },
})
