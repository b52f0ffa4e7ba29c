import type { UrlRouter } from './types.ts'

/** The address of a page that has no router. `watchHistory` tells of its changes. */
export const historyApi: Pick<UrlRouter, 'read' | 'write'> = {
  read: () => window.location.search,
  write(search, { push }) {
    const { history, location } = window
    // A whole address, because a relative one would be resolved against the page's `<base>`.
    const url = new URL(location.href)
    url.search = search
    history[push ? 'pushState' : 'replaceState'](history.state, '', url.href)
    // Past its limit, Safari throws and Chromium ignores the call.
    if (location.search !== url.search)
      throw new Error('keelstate: the browser refused an address.')
  },
}

/** Calls `listener` when the address may have changed, and says if that was by Back or Forward. */
export function watchHistory(listener: (isTraversal: boolean) => void): () => void {
  const { location, navigation } = window
  // Only the Navigation API tells of other code's `pushState`, which can come amid a render.
  if (navigation?.currentEntry) {
    return listen(navigation, 'currententrychange', (event) => {
      const { navigationType } = event as NavigationCurrentEntryChangeEvent
      queueMicrotask(() => listener(navigationType === 'traverse'))
    })
  }
  let { hash } = location
  return listen(window, 'popstate', () => {
    // A click on a link to `#results` fires `popstate` too.
    const isSameHash = hash === location.hash
    hash = location.hash
    listener(isSameHash)
  })
}

function listen(target: EventTarget, type: string, listener: (event: Event) => void): () => void {
  target.addEventListener(type, listener)
  return () => target.removeEventListener(type, listener)
}
