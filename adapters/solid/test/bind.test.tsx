import { cleanup } from '@solidjs/testing-library'
import { Store } from 'keelstate'
import { createStoreContext, useStore } from 'keelstate/solid'
import { createRoot, untrack } from 'solid-js'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

afterEach(cleanup)

test('with no owner, the error names the fix', () => {
  expect(() => useStore(newStore(0))).toThrow(/component or inside createRoot/)
  expect(() => createStoreContext().useInstance()).toThrow(/Ctx.Provider/)
})

test('a renderer with no document starts from the live state', () => {
  const store = new Store('initial')
  store.setState('live')
  vi.stubGlobal('document', undefined)
  try {
    createRoot((dispose) => {
      expect(untrack(useStore(store).state)).toBe('live')
      dispose()
    })
  } finally {
    vi.unstubAllGlobals()
  }
})
