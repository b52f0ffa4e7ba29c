import { combine, Store } from 'keelstate'
import { createSelect, createView } from 'keelstate/adapter'
import { expect, test, vi } from 'vitest'
import { survivors } from './garbage.ts'

function mount(store, selector) {
  const view = createView(store)
  const render = view.render(selector)
  render.getSnapshot()
  render.commit()
  const wake = vi.fn(() => render.getSnapshot())
  const unsubscribe = view.subscribe(wake)
  wake.mockClear()
  return { view, wake, unsubscribe }
}

test("an uncommitted render's selector never takes effect", () => {
  const store = new Store({ a: 0, b: 0 })
  const { view, wake } = mount(store, (state) => state.a)
  const discarded = vi.fn((state) => state.b)
  view.render(discarded).getSnapshot()
  store.setState({ a: 0, b: 1 })
  expect(wake).not.toHaveBeenCalled()
  store.setState({ a: 1, b: 1 })
  expect(wake).toHaveBeenCalledOnce()
  expect(discarded).toHaveBeenCalledOnce()
})

test('views can leave and join in any order, also while being woken', () => {
  const store = new Store(0)
  const views = Array.from({ length: 9 }, () => mount(store))
  views[4].wake.mockImplementation(() => [0, 1, 4, 5, 6].forEach((i) => views[i].unsubscribe()))
  store.setState(1)
  views.push(mount(store))
  store.setState(2)
  expect(views.map(({ wake }) => wake.mock.calls.length)).toEqual([1, 1, 2, 2, 1, 0, 0, 2, 2, 1])
})

test('views that a write does not concern keep no old state alive', async () => {
  const store = new Store({ rows: [0, 0, 0] })
  const views = [0, 1, 2].map((index) => mount(store, (state) => state.rows[index]))
  const selects = views.map((_, index) => createSelect((state) => state.rows[index]))
  const references = views.map((_, index) => {
    store.setState(({ rows }) => ({ rows: rows.with(index, 1) }))
    selects[index](store.getState())
    return new WeakRef(store.getState())
  })
  store.setState({ rows: [1, 1, 1] })
  expect(await survivors(references)).toEqual([])
  expect(views.map(({ wake }) => wake.mock.calls.length)).toEqual([1, 1, 1])
  expect(selects.map((select) => select(store.getState())())).toEqual([1, 1, 1])
})

test('the server state is shown although the current state cannot be read', () => {
  using _ = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const store = new Store(1)
  const inverse = combine([store], (value) => 10n / BigInt(value))
  store.setState(0)
  const render = createView(inverse).render()
  expect(render.getServerSnapshot()).toBe(10n)
  expect(render.getSnapshot).toThrow(RangeError)
})
