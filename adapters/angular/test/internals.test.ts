import { computed, signal } from '@angular/core'
import { Store } from 'keelstate'
import { connectStore } from 'keelstate/angular'
import { expect, test, vi } from 'vitest'
import { createWatch } from '../src/internals.ts'

vi.mock('@angular/core/primitives/signals', () => ({ createWatch: undefined }))

test('with no createWatch, selectors still follow writes and the signals that they start to read', () => {
  expect(createWatch).toBeUndefined()
  const [store, size] = [new Store({ isCustom: false }), signal(10)]
  const rows = [1, 2].map(() => connectStore(store, ({ isCustom }) => (isCustom ? size() : 10)))
  const sizes = computed(() => rows.map(({ state }) => state()))
  expect(sizes()).toEqual([10, 10])
  store.setState({ isCustom: true })
  size.set(20)
  expect(sizes()).toEqual([20, 20])
  store.setState({ isCustom: false })
  expect(sizes()).toEqual([10, 10])
})
