import { focus, hydrate, setPartial, Store } from 'keelstate'
import { debounce, history, throttle } from 'keelstate/middleware'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const setField = (store, key, value) => store.setState((state) => ({ ...state, [key]: value }))

/** Each keeps `len` equal to the length of `text`. */
const followers = {
  guarded: (store) =>
    store.subscribe(() => {
      const { text, len } = store.getState()
      if (len !== text.length) setField(store, 'len', text.length)
    }),
  selector: (store) =>
    store.subscribeSelector(
      (state) => state.text,
      (text) => store.batch(() => setField(store, 'len', text.length)),
    ),
  focused: (store) =>
    focus(store, 'text').subscribe(() => setField(store, 'len', store.getState().text.length)),
}
const ways = {
  directly: (_, work) => work(),
  'in a batch': (store, work) => store.batch(work),
}
const delays = { 'no delay': () => {}, debounce: debounce(10), throttle: throttle(10) }

const cases = Object.keys(followers).flatMap((follower) =>
  ['before', 'after'].flatMap((order) =>
    Object.keys(ways).flatMap((way) => Object.keys(delays).map((by) => [follower, order, way, by])),
  ),
)

describe.each(cases)('a %s listener added %s history, %s, with %s', (follower, order, way, by) => {
  function open() {
    const base = new Store({ text: '', len: 0 }).with(delays[by])
    if (order === 'before') followers[follower](base)
    const store = base.with(history())
    if (order === 'after') followers[follower](store)
    function act(work) {
      ways[way](store, work)
      vi.runAllTimers()
      return { ...store.getState(), ...store.history.status.getState() }
    }
    return { store, act }
  }

  test('joins the step of the edit, and neither traps undo nor wipes redo', () => {
    const { store, act } = open()
    const { undo, redo } = store.history
    for (const text of ['a', 'ab']) act(() => setField(store, 'text', text))
    expect([undo, undo, redo, redo].map(act)).toEqual([
      { text: 'a', len: 1, canUndo: true, canRedo: true },
      { text: '', len: 0, canUndo: false, canRedo: true },
      { text: 'a', len: 1, canUndo: true, canRedo: true },
      { text: 'ab', len: 2, canUndo: true, canRedo: false },
    ])
  })

  test('makes no step in answer to a load', () => {
    const { store, act } = open()
    expect(act(() => hydrate(store, { text: 'abc', len: 0 }))).toMatchObject({
      len: 3,
      canUndo: false,
    })
  })
})

test('an edit after an undo in the same batch is a step, and drops redo', () => {
  const store = new Store(0).with(history())
  store.setState(1)
  store.setState(2)
  store.batch(() => {
    store.history.undo()
    store.setState(3)
  })
  expect(store.history.status.getState().canRedo).toBe(false)
  store.history.undo()
  expect(store.getState()).toBe(1)
})

test('a listener that throws, or writes the same state, leaves the next edit its own step', () => {
  const store = new Store({ n: 0 }).with(history())
  store.subscribe(() => store.setState(store.getState()))
  const stop = store.subscribe(() => {
    throw new Error('listener')
  })
  expect(() => setPartial(store, { n: 1 })).toThrow('listener')
  stop()
  setPartial(store, { n: 2 })
  store.history.undo()
  expect(store.getState()).toEqual({ n: 1 })
})
