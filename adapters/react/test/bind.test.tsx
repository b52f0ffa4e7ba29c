import { act, cleanup, render } from '@testing-library/react'
import { Store } from 'keelstate'
import { useStore } from 'keelstate/react'
import { startTransition, Suspense, useEffect, useState } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

const never = new Promise(() => {})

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

test('a loop through an effect on a selection that cannot be compared is explained', () => {
  using warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const store = new Store({ query: 'page=1', visits: 0 })
  const selectParameters = ({ query }) => new URLSearchParams(query)
  const Visits = ({ isCounting }) => {
    const parameters = useStore(store, selectParameters)
    useEffect(() => {
      if (isCounting) store.setState((state) => ({ ...state, visits: state.visits + 1 }))
    }, [parameters, isCounting])
    return null
  }
  const { rerender } = render(<Visits />)
  for (let visits = 0; visits < 100; visits++) void act(() => store.setState({ query: '', visits }))
  expect(warn).not.toHaveBeenCalled()
  expect(() => rerender(<Visits isCounting />)).toThrow(/Maximum update depth/)
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/URLSearchParams.*useMemo/))
})
