import { Store } from 'keelstate'
import { useStore } from 'keelstate/vue'
import { expect, test, vi } from 'vitest'
import { effect, effectScope, ref } from 'vue'

test('a change in what one selector reads schedules no other binding, and none is lost', () => {
  const store = new Store({ isCustom: false })
  const sizes = [ref(10), ref(10), ref(10)]
  const scope = effectScope()
  const rows = scope.run(() =>
    sizes.map((size) => {
      const { state } = useStore(store, ({ isCustom }) => (isCustom ? size.value : 10))
      const scheduler = vi.fn()
      effect(() => state.value, { scheduler })
      return { state, scheduler }
    }),
  )
  const countScheduled = () => rows.map(({ scheduler }) => scheduler.mock.calls.length)
  store.setState({ isCustom: true })
  sizes[0].value = 20
  expect(countScheduled()).toEqual([1, 0, 0])
  sizes[1].value = 30
  expect(countScheduled()).toEqual([1, 1, 0])
  expect(rows.map(({ state }) => state.value)).toEqual([20, 30, 10])
  scope.stop()
})
