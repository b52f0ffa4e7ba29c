import { Store } from 'keelstate'
import type { UrlRouter } from 'keelstate/middleware'
import { usePathname, useSearchParams } from 'next/navigation'
import { useLayoutEffect } from 'react'

const navigations = new Store({})
let busyUntil = 0

export const router: UrlRouter = {
  read: () => location.search,
  write(search, { push }) {
    if (Date.now() < busyUntil) return false
    // Next.js follows a call that has no state, and puts its own state in.
    history[push ? 'pushState' : 'replaceState'](
      null,
      '',
      location.pathname + search + location.hash,
    )
  },
  subscribe: navigations.subscribe,
}

export function useUrlRouter() {
  useLayoutEffect(() => {
    busyUntil = 0
    navigations.setState({})
  }, [usePathname(), useSearchParams()])
}

// Nothing tells of the end of a navigation that is redirected to where it began.
export function onRouterTransitionStart(url: string) {
  if (new URL(url, location.href).href !== location.href) busyUntil = Date.now() + 10_000
}
