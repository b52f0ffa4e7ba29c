import type { Settings } from '../parts.ts'
import { isBrowser, isClient } from '../platform.ts'
import type { Entry } from './entry.ts'
import { MARK_SUFFIX, SHARED_MARK_SUFFIX } from './marks.ts'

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
  const removers: (() => void)[] = []
  function listen(
    target: Partial<EventTarget> | undefined,
    type: string,
    listener: (event: never) => unknown,
  ): void {
    target?.addEventListener?.(type, listener as EventListener)
    removers.push(() => target?.removeEventListener?.(type, listener as EventListener))
  }

  const channel = openChannel(key)
  listen(channel, 'message', () => onStale())
  // Under jsdom the channel is Node's, and would keep the process from ending.
  channel?.unref?.()
  removers.push(() => channel?.close())

  if (isBrowser()) {
    listen(window, 'pagehide', onHide)
    // At `pagehide` an async write is too late.
    if (isAsync) listen(window, 'beforeunload', onHide)
    listen(document, 'visibilitychange', () =>
      document.visibilityState === 'hidden' ? onHide() : onStale(),
    )
    for (const type of ['pageshow', 'focus']) listen(window, type, () => onStale())

    const markKey = key + (isPerTab ? SHARED_MARK_SUFFIX : MARK_SUFFIX)
    // A sign-out often ends with `localStorage.clear()`, after which only the event has the mark.
    listen(window, 'storage', (event: StorageEvent) => {
      if (event.key === markKey) onStale(event.newValue ?? undefined)
      else if (sync && event.key === key) onStale()
    })
    // In Firefox a cookie reaches other tabs after the message that tells of it.
    listen(window.cookieStore, 'change', ({ changed }: CookieChangeEvent) => {
      const names = (sync ? [key, markKey] : [markKey]).map(encodeURIComponent)
      if (changed.some(({ name }) => names.includes(name!))) onStale()
    })
  }
  return () => {
    for (const remove of removers) remove()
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

export interface Lock {
  granted: Promise<unknown>
  /** True if nobody had to be waited for, so that a read made since the request was under the lock. */
  wasFree: Promise<boolean>
  release: () => void
}

/** Asks for the key's Web Lock, where there are any. */
export function requestLock(key: string): Lock | undefined {
  const locks = isClient() && globalThis.navigator?.locks
  if (!locks) return undefined
  const name = `keelstate:${key}`
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  const granted = new Promise((resolve) => {
    // A sandboxed frame is refused its locks, and must still save.
    locks.request(name, () => (resolve(true), released)).catch(resolve)
  })
  const isGranted = async (): Promise<boolean> =>
    (await locks.query()).pending?.every((request) => request.name !== name) === true
  return { granted, wasFree: isGranted().catch(() => false), release }
}
