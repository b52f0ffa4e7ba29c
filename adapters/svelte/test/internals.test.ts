import { act, cleanup, render } from '@testing-library/svelte'
import { Store } from 'keelstate'
import { afterEach, expect, test, vi } from 'vitest'
import { isHydrating } from '../src/internals.ts'
import Row from './Row.svelte'

// Compiled components need the name too. Only the adapter calls it with a count of 0.
vi.mock('svelte/internal/client', async (original) => {
  const client = await original()
  const sibling = (node, count, ...rest) => {
    if (count === 0) throw new TypeError('sibling is not a function')
    return client.sibling(node, count, ...rest)
  }
  return { ...client, sibling: vi.fn(sibling) }
})

afterEach(cleanup)

test('with its private name gone, the adapter still follows writes and runes', async () => {
  expect(isHydrating()).toBe(false)
  expect((await import('svelte/internal/client')).sibling.mock.results[0].type).toBe('throw')
  const store = new Store([{ id: 1, name: 'Ada' }])
  const { component, container } = render(Row, { store })
  await act(() => store.setState((rows) => [...rows, { id: 2, name: 'Grace' }]))
  await act(() => component.select(2))
  expect(container.textContent).toBe('Grace/Grace')
})
