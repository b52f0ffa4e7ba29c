import type { Settings } from '../parts.ts'
import { isBrowser, isClient } from '../platform.ts'
import type { Entry } from './entry.ts'
import { MARK_SUFFIX, SHARED_MARK_SUFFIX } from './marks.ts'
import type { Steps } from './queue.ts'

/**
 * Calls `onHide` when the page may be about to end, and `onStale` when somebody else may have
 * written the key, until the returned function is called. On a server it does nothing.
 */
export function watchPage(
  { key, isAsync }: Entry,
  { sync, isPerTab }: Settings,
  onHide: () => void,
  onStale: (heardMark?: string) => unknown,
): () => void {
  const channel = openChannel(key)
  const markKey = key + (isPerTab ? SHARED_MARK_SUFFIX : MARK_SUFFIX)
  const onNews = (): unknown => onStale()
  const listeners: Record<string, ((event: never) => unknown) | null> = {
    pagehide: onHide,
    // At `pagehide` an async write is too late.
    beforeunload: isAsync ? onHide : null,
    visibilitychange: () => (document.visibilityState === 'hidden' ? onHide() : onStale()),
    pageshow: onNews,
    focus: onNews,
    // A sign-out often ends with `localStorage.clear()`, after which only the event has the mark.
    storage(event: StorageEvent) {
      if (event.key === markKey) onStale(event.newValue ?? undefined)
      else if (sync && event.key === key) onStale()
    },
  }

  function toggle(method: 'addEventListener' | 'removeEventListener'): void {
    channel?.[method]('message', onNews)
    if (!isBrowser()) return
    for (const type in listeners) {
      const target: Partial<EventTarget> = type === 'visibilitychange' ? document : window
      target[method]?.(type, listeners[type] as EventListener)
    }
  }

  toggle('addEventListener')
  // Under jsdom the channel is Node's, and would keep the process from ending.
  channel?.unref?.()
  return () => {
    toggle('removeEventListener')
    channel?.close()
  }
}

function openChannel(key: string): (BroadcastChannel & { unref?: () => void }) | undefined {
  return isClient() && globalThis.BroadcastChannel
    ? new BroadcastChannel(`keelstate:${key}`)
    : undefined
}

/**
 * Only Web Storage has an event of its own. The message has no content: each tab reads the
 * storage, so all of them end on the last write whatever order the news came in.
 */
export function announce(key: string): void {
  const channel = openChannel(key)
  channel?.postMessage(null)
  channel?.close()
}

/** Waits for the key's Web Lock, where there are any, and gives the function that frees it. */
export function* lock(key: string): Steps<(() => void) | undefined> {
  if (!isClient() || !globalThis.navigator?.locks) return undefined
  const granted = new Promise((resolve) => {
    const held = navigator.locks.request(`keelstate:${key}`, () => new Promise(resolve))
    // A sandboxed frame is refused its locks, and must still save.
    held.catch(() => resolve(undefined))
  })
  return (yield granted) as (() => void) | undefined
}
