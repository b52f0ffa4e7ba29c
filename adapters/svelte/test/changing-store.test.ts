import { act, cleanup, render } from '@testing-library/svelte'
import { Store } from 'keelstate'
import { afterEach, expect, test } from 'vitest'
import Row from './Row.svelte'

afterEach(cleanup)

const [ADA, GRACE] = [
  Object.freeze({ id: 1, name: 'Ada' }),
  Object.freeze({ id: 2, name: 'Grace' }),
]

function renderRow(prepare = (row) => ({ ...row })) {
  const store = new Store([ADA, GRACE].map(prepare))
  const { component, container } = render(Row, { store })
  return { store, component, container }
}

test.each(['markSeen', 'markByCopy'])(
  '%s through $store right after the id has changed is refused, and spoils neither row',
  async (mark) => {
    for (const prepare of [undefined, (row) => row]) {
      const { store, component } = renderRow(prepare)
      component.select(2)
      expect(component[mark]).toThrow(/refused.*\.current/)
      expect(store.getState()).toEqual([ADA, GRACE])
      await act()
      component[mark]()
      expect(store.getState()).toEqual([ADA, { ...GRACE, seen: true }])
    }
  },
)

test('.current edits the row that the id names now', () => {
  const { store, component } = renderRow()
  component.select(2)
  component.markCurrent()
  expect(store.getState()).toEqual([ADA, { ...GRACE, seen: true }])
})

test('a block that reads .current can close and open again', async () => {
  const { component, container } = renderRow()
  await act(() => component.select(null))
  expect(container.textContent).toBe('/')
  await act(() => component.select(2))
  expect(container.textContent).toBe('Grace/Grace')
})
