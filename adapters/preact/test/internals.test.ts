import { act, render } from '@testing-library/preact'
import { useStore } from 'keelstate/preact'
import { h } from 'preact'
import { expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

// The adapter's hook goes on an object that Preact never looks at, so it finds no component.
vi.mock('preact', async (original) => ({ ...(await original()), options: {} }))

test('with no way to its component, a view still follows its store and releases it', async () => {
  const store = newStore({ count: 0 })
  store.setState({ count: 1 })
  const { container, unmount } = render(h(() => useStore(store, ({ count }) => count)))
  expect(container.textContent).toBe('1')
  await act(() => store.setState({ count: 2 }))
  expect(container.textContent).toBe('2')
  unmount()
  expect(store.listeners).toBe(0)
})
