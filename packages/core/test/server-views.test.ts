import { connectStore, focus, Store } from 'keelstate'
import { expect, test, vi } from 'vitest'

test("a connection passes a write's name on, but not to another library's store", () => {
  const store = new Store({ count: 0 })
  const names = []
  store.pushMiddleware((update, next, { name }) => names.push(name) && next(update))
  connectStore(store).setState({ count: 1 }, { name: 'whole' })
  connectStore(focus(store, 'count')).setState(2, { name: 'part' })
  expect(names).toEqual(['whole', 'part'])

  const foreign = { getState: () => 0, subscribe: () => () => {}, setState: vi.fn() }
  connectStore(foreign).setState(1, { name: 'other' })
  expect(foreign.setState).toHaveBeenCalledExactlyOnceWith(1)
})
