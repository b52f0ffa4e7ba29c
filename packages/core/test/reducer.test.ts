import { derive, newStoreDef, toData } from 'keelstate'
import { expect, test, vi } from 'vitest'

function storeWith(reducer) {
  const evaluator = vi.fn((items) => items.length)
  const store = newStoreDef({
    derivations: { getCount: derive([(s) => s.items], evaluator) },
    reducer,
  })({ items: [], note: '' })
  const listener = vi.fn()
  store.subscribe(listener)
  return { store, listener, evaluator }
}

test('set merges at once, getters see it, and the whole is one write', () => {
  const { store, listener } = storeWith(({ state, action, set, prevState }) => {
    set({ items: [action] })
    expect([state.items, state.getCount()]).toEqual([[action], 1])
    set(({ items, getCount }) => ({ items: [...items, getCount()] }))
    expect([prevState.items, prevState.getCount()]).toEqual([[], 0])
    expect(store.getState()).toBe(prevState)
    return state
  })
  store.dispatch('a')
  expect(toData(store.getState())).toEqual({ items: ['a', 1], note: '' })
  expect(listener).toHaveBeenCalledOnce()
})

test('a getter read in the reducer is not evaluated again after the commit', () => {
  const { store, evaluator } = storeWith(({ state, set }) => {
    set({ items: [1] })
    set({ note: `${state.getCount()} of ${state.getCount()}` })
  })
  store.dispatch('add')
  expect([store.getState().note, store.getState().getCount()]).toEqual(['1 of 1', 1])
  expect(evaluator).toHaveBeenCalledOnce()
})

test.each([
  ['state', ({ state }) => state],
  ['nothing', () => {}],
  ['after a set of the same value', ({ set }) => set({ note: '' })],
  [
    'prevState after a set',
    ({ set, prevState }) => {
      set({ note: 'abandoned' })
      return prevState
    },
  ],
])('returning %s with nothing kept notifies nobody', (_, reducer) => {
  const { store, listener } = storeWith(reducer)
  store.dispatch('any')
  expect(store.getState()).toBe(store.getInitialState())
  expect(listener).not.toHaveBeenCalled()
})

test('what the reducer returns is what is committed', () => {
  const { store } = storeWith(({ set }) => {
    set({ note: 'dropped' })
    return { items: [1, 2] }
  })
  store.dispatch('any')
  expect(toData(store.getState())).toEqual({ items: [1, 2] })
  expect(store.getState().getCount()).toBe(2)
})

test('a set after the reducer has returned merges into the store', () => {
  let later
  const { store } = storeWith(({ set }) => {
    set({ note: 'loading' })
    later = set
  })
  store.dispatch('load')
  const loading = store.getState()
  store.setState({ items: ['meanwhile'], note: 'loading' })
  later({ note: 'done' })
  expect(toData(store.getState())).toEqual({ items: ['meanwhile'], note: 'done' })
  expect(loading.note).toBe('loading')
})

test.each([
  [
    /failed/,
    ({ set }) => {
      set({ note: 'half done' })
      throw new Error('failed')
    },
  ],
  [/\(reducer\).*synchronous/, async ({ set }) => set({ note: 'async' })],
])('a reducer that ends in %s commits nothing', (error, reducer) => {
  const { store } = storeWith(reducer)
  expect(() => store.dispatch('any')).toThrow(error)
  expect(store.getState()).toBe(store.getInitialState())
})

test('dispatch works detached, and middleware sees its action; setState runs no reducer', () => {
  const reducer = vi.fn()
  const { store } = storeWith(reducer)
  const seen = []
  store.pushMiddleware((update, next, meta) => {
    seen.push(meta)
    next(update)
  })
  const { dispatch } = store
  dispatch({ type: 'add' })
  store.setState({ items: [] })
  expect(seen).toEqual([{ origin: 'dispatch', action: { type: 'add' } }, { origin: 'set' }])
  expect(reducer).toHaveBeenCalledOnce()
})

test('each part of a definition is optional, and without getters any value is state', () => {
  const counter = newStoreDef({ reducer: ({ state, action }) => state + action })(1)
  counter.dispatch(2)
  expect(counter.getState()).toBe(3)
  const initial = [1]
  expect(newStoreDef({})(initial).getState()).toBe(initial)
  expect(newStoreDef({})(initial)).not.toHaveProperty('dispatch')
})
