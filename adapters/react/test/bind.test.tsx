import { act, cleanup, render } from '@testing-library/react'
import { useStore } from 'keelstate/react'
import { startTransition, Suspense, useState } from 'react'
import { afterEach, expect, test } from 'vitest'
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
