import { isBrowser } from './browser-storage.ts'

interface PageEvents {
  /** The page may be about to end. */
  onHide: () => void
  /** Somebody else may have written the key. */
  onStale: () => void
}

export interface Page {
  /** Also calls `onHide` when a navigation starts: at `pagehide` an async write is too late. */
  warnEarly: () => void
  /** Tells other tabs that the key was written. */
  announce: () => void
  /** Stops listening. Announcing still works, for the last save. */
  stop: () => void
}

/** Listens to the page, and with `sync` to other tabs. Outside a browser it does nothing. */
export function watchPage(key: string, sync: boolean, { onHide, onStale }: PageEvents): Page {
  if (!isBrowser()) return { warnEarly() {}, announce() {}, stop() {} }
  const removers: (() => void)[] = []
  function listen<Kind extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: Kind) => void,
  ): void {
    target.addEventListener(type, listener as EventListener)
    removers.push(() => target.removeEventListener(type, listener as EventListener))
  }

  listen(window, 'pagehide', onHide)
  listen(document, 'visibilitychange', () => {
    if (document.visibilityState === 'hidden') onHide()
  })
  // A page that the back button restores has heard nothing of what was saved while it was away.
  listen(window, 'pageshow', (event: PageTransitionEvent) => {
    if (event.persisted) onStale()
  })
  if (sync) {
    listen(window, 'storage', (event: StorageEvent) => {
      if (event.key === key || event.key === null) onStale()
    })
  }

  // Only Web Storage has an event of its own. The message has no content: each tab reads the
  // storage, so all of them end on the last write whatever order the news came in.
  const openChannel = (): BroadcastChannel | undefined =>
    sync && typeof BroadcastChannel === 'function'
      ? new BroadcastChannel(`keelstate:${key}`)
      : undefined
  let channel = openChannel()
  if (channel) listen(channel, 'message', onStale)

  return {
    warnEarly: () => listen(window, 'beforeunload', onHide),
    announce() {
      const sender = channel ?? openChannel()
      sender?.postMessage(null)
      if (sender !== channel) sender?.close()
    },
    stop() {
      for (const remove of removers.splice(0)) remove()
      channel?.close()
      channel = undefined
    },
  }
}
