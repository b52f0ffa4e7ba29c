import { isBrowser, isClient } from '../platform.ts'
import { MARK_SUFFIX } from './erasure.ts'

/**
 * Calls `onHide` when the page may be about to end, and `onStale` when somebody else may have
 * written the key, until the returned function is called. On a server it does nothing.
 */
export function watchPage(
  key: string,
  sync: boolean | undefined,
  isAsync: boolean | undefined,
  onHide: () => void,
  onStale: (mark?: string | null) => unknown,
): () => void {
  const channel = openChannel(key)
  const onNews = (): unknown => onStale()
  const listeners: Record<string, ((event: never) => unknown) | null> = {
    pagehide: onHide,
    // At `pagehide` an async write is too late.
    beforeunload: isAsync ? onHide : null,
    visibilitychange: () => (document.visibilityState === 'hidden' ? onHide() : onStale()),
    pageshow: onNews,
    focus: onNews,
    // A sign-out often ends with `localStorage.clear()`, after which only the event has the mark.
    storage: (event: StorageEvent) =>
      event.key === key + MARK_SUFFIX
        ? onStale(event.newValue)
        : sync && event.key === key && onStale(),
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

/** Asks for the key's Web Lock, where there are any. The promise gives what frees it. */
export function lock(key: string): Promise<unknown> | false | undefined {
  return (
    isClient() &&
    globalThis.navigator?.locks &&
    new Promise<unknown>((resolve) => {
      const held = navigator.locks.request(`keelstate:${key}`, () => new Promise(resolve))
      // A sandboxed frame is refused its locks, and must still save.
      held.catch(() => resolve(false))
    })
  )
}
