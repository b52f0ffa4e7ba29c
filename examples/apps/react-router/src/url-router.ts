import { Store } from 'keelstate'
import type { UrlRouter } from 'keelstate/middleware'
import { useLayoutEffect } from 'react'
import { useLocation, useNavigate } from 'react-router'
import type { ClientInstrumentation, NavigateFunction } from 'react-router'

const navigations = new Store({})
let navigate: NavigateFunction | undefined
let pending = 0

export const router: UrlRouter = {
  read: () => location.search,
  write(search, { push }) {
    if (pending > 0 || !navigate) return false
    return navigate({ search, hash: location.hash }, { replace: !push, preventScrollReset: true })
  },
  subscribe: navigations.subscribe,
}

export function useUrlRouter() {
  const [latest, shown] = [useNavigate(), useLocation()]
  useLayoutEffect(() => {
    navigate = latest
    navigations.setState(shown)
    return () => (navigate = undefined)
  }, [latest, shown])
}

export const countPending: ClientInstrumentation = {
  router: ({ instrument }) =>
    instrument({
      async navigate(run) {
        pending++
        await run()
        pending--
      },
    }),
}
