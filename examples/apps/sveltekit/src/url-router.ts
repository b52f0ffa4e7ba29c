import { goto } from '$app/navigation'
import { navigating, page } from '$app/state'
import type { UrlRouter } from 'keelstate/middleware'
import { untrack } from 'svelte'
import { toStore } from 'svelte/store'

export const router: UrlRouter = {
  read: () => location.search,
  write: (search, { push }) =>
    !navigating.to &&
    goto(location.pathname + search + location.hash, { replace: !push, reset: false }),
  subscribe: (listener) => toStore(() => page.url).subscribe(() => untrack(listener)),
}
