import { Store as IlokestoStore } from '@ilokesto/store'
import { createBinder, createSelect, createView, createWriters } from 'keelstate/adapter'
import { legacy_createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { createStore } from 'zustand/vanilla'

const call = (work) => work()
const add = (state = { n: 0 }, action) => (action.type === 'add' ? { n: state.n + 1 } : state)
const increment = (state) => ({ n: state.n + 1 })

test.each([
  ['Redux', legacy_createStore(add), { type: 'add' }],
  ['zustand', createStore(() => ({ n: 0 })), increment],
  ['@ilokesto/store', new IlokestoStore({ n: 0 }), increment],
])('a %s store works with what the adapters are built on', (_, store, input) => {
  const view = createView(store)
  const render = view.render((state) => state.n)
  expect([render.getServerSnapshot(), render.getSnapshot()]).toEqual([0, 0])
  render.commit()
  const wake = vi.fn()
  view.subscribe(wake)
  wake.mockClear()

  const handle = createBinder([store], (bound) => createWriters(bound, call), call)
  const { setState, dispatch = setState } = handle()
  dispatch(input)
  handle.writeOnly()(input)
  expect(handle.store).toBe(store)
  expect([wake.mock.calls.length, render.getSnapshot()]).toEqual([2, 2])
  expect(createSelect()(store.getState())()).toEqual({ n: 2 })
})

test("writers pass on all their arguments, such as zustand's replace flag", () => {
  const store = createStore(() => ({}))
  const handle = createBinder([store], (bound) => createWriters(bound, call), call)
  for (const write of [handle.writeOnly(), handle().setState]) {
    store.setState({ dropped: true })
    write({ kept: true }, true)
    expect(store.getState()).toEqual({ kept: true })
  }
})
