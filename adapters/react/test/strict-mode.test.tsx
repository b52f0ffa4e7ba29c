import { act, cleanup, render } from '@testing-library/react'
import { focus, Store } from 'keelstate'
import { createStoreContext, useStore } from 'keelstate/react'
import { StrictMode, version } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

const Show = ({ store, selector }) => useStore(store, selector)

// The two majors double different things, so this file runs on both.
test('the major under test is loaded', ({ task }) => {
  expect(version).toMatch(task.file.projectName === 'react-18' ? /^18\./ : /^19\./)
})

test('under StrictMode the view follows the store and leaves no listener', async () => {
  const store = newStore({ count: 0 })
  const { container, unmount } = render(
    <StrictMode>
      <Show store={store} selector={(state) => state.count} />
      <Show store={focus(store, 'count')} />
    </StrictMode>,
  )
  await act(async () => store.setState({ count: 1 }))
  expect(container.textContent).toBe('11')
  unmount()
  expect(store.listeners).toBe(0)
})

test("a factory's store is made once and survives the simulated remount", async () => {
  const Context = createStoreContext()
  const Reader = () => Context.useSelector()
  const dispose = vi.fn()
  const factory = vi.fn(() => new Store('first').with(() => ({ dispose })))
  const { container, unmount } = render(
    <StrictMode>
      <Context.Provider store={factory}>
        <Reader />
      </Context.Provider>
    </StrictMode>,
  )
  await act(async () => factory.mock.results[0].value.setState('written'))
  expect(container.textContent).toBe('written')
  expect(factory).toHaveBeenCalledOnce()
  expect(dispose).not.toHaveBeenCalled()
  await act(async () => unmount())
  expect(dispose).toHaveBeenCalledOnce()
})
