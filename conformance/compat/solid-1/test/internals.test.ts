import { Store } from 'keelstate'
import { useStore } from 'keelstate/solid'
import { createRoot } from 'solid-js'
import { expect, test, vi } from 'vitest'

vi.mock('solid-js', async (original) => ({
  isHydrating: undefined,
  NotReadyError: undefined,
  ...(await original()),
  createUniqueId: () => 'another-prefix',
}))

test('with ids of another form, a binding follows its store once it has mounted', () => {
  const store = new Store(0)
  const { state, setState } = createRoot(() => useStore(store))
  setState(1)
  expect(state()).toBe(1)
})
