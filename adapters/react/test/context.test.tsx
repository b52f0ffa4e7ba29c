import { act, cleanup, render } from '@testing-library/react'
import { Store } from 'keelstate'
import { createStoreContext } from 'keelstate/react'
import { Activity } from 'react'
import { afterEach, expect, test, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

const Context = createStoreContext()
const Show = () => Context.useSelector()

function provided() {
  const dispose = vi.fn()
  const factory = () => new Store('first').with(() => ({ dispose }))
  const tree = (
    <Context.Provider store={factory}>
      <Show />
    </Context.Provider>
  )
  return { dispose, tree }
}

test('hiding with Activity does not dispose, and unmounting while hidden does', async () => {
  const { dispose, tree } = provided()
  const { rerender, unmount } = render(<Activity mode="visible">{tree}</Activity>)
  await act(async () => rerender(<Activity mode="hidden">{tree}</Activity>))
  expect(dispose).not.toHaveBeenCalled()
  await act(async () => unmount())
  expect(dispose).toHaveBeenCalledOnce()
})

test('a new store prop reaches the readers', () => {
  const tree = (text) => (
    <Context.Provider store={new Store(text)}>
      <Show />
    </Context.Provider>
  )
  const { container, rerender } = render(tree('old'))
  rerender(tree('new'))
  expect(container.textContent).toBe('new')
})
