import { cleanup, render } from '@solidjs/testing-library'
import { newStoreDef, Store } from 'keelstate'
import { create, createStoreContext, useStore } from 'keelstate/solid'
import { createMemo, createRoot, createSignal, flush, Loading } from 'solid-js'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

afterEach(cleanup)

test('with no owner, the error names the fix', () => {
  expect(() => useStore(newStore(0))).toThrow(/component or inside createRoot/)
  expect(() => createStoreContext().useInstance()).toThrow(/Ctx.Provider/)
})

test('a root owns the subscription', () => {
  const store = newStore(0)
  const [{ state }, dispose] = createRoot((dispose) => [useStore(store), dispose])
  store.setState(1)
  flush()
  expect([state(), store.listeners]).toEqual([1, 1])
  dispose()
  expect(store.listeners).toBe(0)
})

test("a write from a component's body is allowed, and not missed", () => {
  const store = newStore('before')
  const { container } = render(() => {
    const { state, setState } = useStore(store)
    setState('from the body')
    return <p>{state()}</p>
  })
  flush()
  expect(container.textContent).toBe('from the body')
})

test('a write made while Loading waits is not missed', async () => {
  const store = newStore('before')
  const { promise, resolve } = Promise.withResolvers()
  function Slow() {
    const { state } = useStore(store)
    const loaded = createMemo(() => promise)
    return <p>{`${state()}, ${loaded()}`}</p>
  }
  const { container } = render(() => (
    <Loading fallback="waiting">
      <Slow />
    </Loading>
  ))
  store.setState('while waiting')
  flush()
  expect(container.textContent).toBe('waiting')
  resolve('loaded')
  await vi.waitFor(() => expect(container.textContent).toBe('while waiting, loaded'))
})

test('writers leak no tracking into the computation that calls them', () => {
  const [step, setStep] = createSignal(1)
  const store = newStoreDef({ reducer: ({ state }) => state + step() })(0)
  const useCounter = create((count) => count + step(), store)
  createRoot(() => {
    const { setState, dispatch } = useStore(store)
    const reduced = useCounter()
    createMemo(() => {
      setState((count) => count + step())
      for (const write of [dispatch, reduced.dispatch, useCounter.writeOnly()]) write()
    })
  })
  setStep(100)
  flush()
  expect(store.getState()).toBe(4)
})

test('an inline store prop is made once, and a new one reaches the readers', () => {
  const Context = createStoreContext()
  const [text, setText] = createSignal('old')
  const instances = []
  function Show() {
    instances.push(Context.useInstance())
    const { state } = Context.useSelector()
    return <p>{state()}</p>
  }
  const { container } = render(() => (
    <Context.Provider store={new Store(text())}>
      <Show />
      <Show />
    </Context.Provider>
  ))
  expect(instances[0]).toBe(instances[1])
  setText('new')
  flush()
  expect(container.textContent).toBe('newnew')
})
