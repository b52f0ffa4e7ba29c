import { expectOption } from '../shared/options.ts'
import { expectStorage } from './platform.ts'
import type { PersistStorage } from './types.ts'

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
  const find = (): Storage => expectStorage(`${area}Storage`)
  return {
    getItem: (key) => find().getItem(key),
    setItem: (key, text) => find().setItem(key, text),
    removeItem: (key) => find().removeItem(key),
    isPerTab: area === 'session',
  }
}
