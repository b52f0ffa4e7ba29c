import { act, cleanup, render } from '@testing-library/react'
import { Store } from 'keelstate'
import { create, useStore } from 'keelstate/react'
import { Activity, startTransition, Suspense, useState } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

const Show = ({ store, selector }) => useStore(store, selector)
const never = new Promise(() => {})

test('a write made while Activity hides the view shows when it returns', async () => {
  const store = newStore('before')
  const view = <Show store={store} />
  const { container, rerender } = render(<Activity mode="visible">{view}</Activity>)
  rerender(<Activity mode="hidden">{view}</Activity>)
  expect(store.listeners).toBe(0)
  await act(async () => store.setState('while hidden'))
  rerender(<Activity mode="visible">{view}</Activity>)
  expect(container.textContent).toBe('while hidden')
  await act(async () => store.setState('before'))
  expect(container.textContent).toBe('before')
})

test('a write made while Suspense hides the view shows when it returns', async () => {
  const store = newStore('before')
  const view = <Show store={store} />
  const Gate = ({ isOpen }) => {
    if (!isOpen) throw never
  }
  const tree = (isOpen) => (
    <Suspense fallback="waiting">
      {view}
      <Gate isOpen={isOpen} />
    </Suspense>
  )
  const { container, rerender } = render(tree(true))
  await act(async () => rerender(tree(false)))
  expect(container.textContent).toBe('waiting')
  await act(async () => store.setState('while hidden'))
  await act(async () => rerender(tree(true)))
  expect(container.textContent).toBe('while hidden')
})

test('a render that never commits subscribes to nothing, and its selector never takes effect', async () => {
  const [store, unused] = [newStore({ a: 'a', b: 'b' }), newStore(0)]
  let setField
  function Field() {
    const [field, set] = useState('a')
    setField = set
    const value = useStore(store, (state) => state[field])
    return field === 'a' ? value : <Suspends />
  }
  function Suspends() {
    useStore(unused)
    throw never
  }
  const { container } = render(<Field />, { wrapper: Suspense })
  await act(async () => startTransition(() => setField('b')))
  await act(async () => store.setState({ a: 'changed', b: 'b' }))
  expect(container.textContent).toBe('changed')
  expect(unused.subscriptions).toBe(0)
})

test('views of one store share one subscription', () => {
  const store = newStore(0)
  render([1, 2, 3].map((key) => <Show key={key} store={store} />))
  expect(store.listeners).toBe(1)
})

test('useSelector returns the value alone', () => {
  const useCounter = create({ count: 3 })
  const Count = () => useCounter.useSelector((state) => state.count)
  expect(render(<Count />).container.textContent).toBe('3')
})

test('a bad store or selector is named', () => {
  using _ = vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => render(<Show store={create(0)} />)).toThrow(/not a store.*\.store/)
  expect(() => render(<Show store={new Store(0)} selector="count" />)).toThrow(/selector/)
})
