import { Store } from 'keelstate'
import { syncUrl } from 'keelstate/middleware'
import { afterEach, beforeEach, vi } from 'vitest'

export const DEFAULTS = { q: '', page: 1, sale: false, tags: [] as string[] }

const opened: { dispose(): void }[] = []
let now = Date.now()

/** Gives each test of a jsdom file a fresh address, fake timers and the browser's whole allowance. */
export function useAddress() {
  beforeEach(() => {
    vi.useFakeTimers({ now: (now += 3_600_000), toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    history.pushState(null, '', '/shop')
  })
  afterEach(() => {
    for (const store of opened.splice(0)) store.dispose()
    vi.restoreAllMocks()
    vi.useRealTimers()
  })
}

/** Has `store` disposed of when the test ends. */
export function track<Tracked extends { dispose(): void }>(store: Tracked) {
  opened.push(store)
  return store
}

export const newFilters = (options = {}, defaults = DEFAULTS) =>
  track(new Store(defaults).with(syncUrl(options)))

/** The filters of a page that was opened at `address`. */
export function openAt(address: string, options = {}, defaults = DEFAULTS) {
  history.replaceState(null, '', address)
  return newFilters(options, defaults)
}

export const wait = (ms = 1000) => vi.advanceTimersByTimeAsync(ms)

/** Lets jsdom finish a navigation, while the fake timers stand still. */
export function untilPopState(navigate: () => unknown) {
  return new Promise((resolve) => {
    addEventListener('popstate', resolve, { once: true })
    navigate()
  })
}

export const go = (delta: number) => untilPopState(() => history.go(delta))

/** A router whose navigations take `delay` ms. As in real ones, a later navigation ends an earlier. */
export function memoryRouter({ start = '', delay = 0, hasPromise = false } = {}) {
  const listeners = new Set<() => void>()
  let latest = 0
  const router = {
    entries: [start],
    listeners,
    read: () => router.entries.at(-1)!,
    write(search: string, { push }) {
      const id = ++latest
      const land = () => id === latest && router.arrive(search, push)
      if (!delay) return void land()
      const landed = new Promise((resolve) => setTimeout(() => resolve(land()), delay))
      return hasPromise ? landed : undefined
    },
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    arrive(search: string, push = true) {
      latest++
      router.entries.splice(push ? Infinity : -1, 1, search)
      for (const listener of listeners) listener()
    },
  }
  return router
}
