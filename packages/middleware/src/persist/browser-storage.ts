import { expectOption } from '../shared/options.ts'
import type { PersistStorage } from './types.ts'

/** Servers may have a `window` or a `localStorage`, which all their users would share. */
export function isBrowser(): boolean {
  return typeof window !== 'undefined' && typeof document !== 'undefined'
}

export class NoBrowserError extends Error {}

export function expectBrowser(facility: string): void {
  if (isBrowser()) return
  throw new NoBrowserError(`Only a browser has ${facility}. Elsewhere, pass your own \`storage\`.`)
}

/**
 * The browser's `localStorage` or `sessionStorage`, looked up at each use. Naming the global
 * yourself throws on a server and where the browser blocks it; this reports to `onError` instead.
 *
 * @example
 * persist({ key: 'draft', storage: browserStorage('session') })
 */
export function browserStorage(area: 'local' | 'session'): PersistStorage {
  const isArea = area === 'local' || area === 'session'
  expectOption(isArea, 'browserStorage: the area', "'local' or 'session'")
  function find(): Storage {
    expectBrowser(`${area}Storage`)
    const storage = window[`${area}Storage`]
    if (typeof storage?.getItem === 'function') return storage
    throw new Error(`This browser has no working ${area}Storage.`)
  }
  return {
    getItem: (key) => find().getItem(key),
    setItem: (key, text) => find().setItem(key, text),
    removeItem: (key) => find().removeItem(key),
  }
}
