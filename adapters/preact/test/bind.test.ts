import { act, cleanup, render } from '@testing-library/preact'
import { create, useStore } from 'keelstate/preact'
import { h, options } from 'preact'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

afterEach(cleanup)

const Show = ({ store }) => useStore(store)

test("Preact's options are as they were, and a hook installed there still runs", () => {
  const onHook = vi.fn()
  options.__h = onHook
  const before = { ...options }
  render(h(Show, { store: newStore('shown') }))
  expect(options.__h).toBe(onHook)
  expect(options.vnode).toBe(before.vnode)
  expect(onHook).toHaveBeenCalled()
  delete options.__h
})

test('compat is not loaded', () => {
  // compat would tag every node as a React element.
  expect(h('p', null)).not.toHaveProperty('$$typeof')
})

test('useSelector returns the value alone', () => {
  const useCounter = create({ count: 3 })
  const Count = () => useCounter.useSelector((state) => state.count)
  expect(render(h(Count, null)).container.textContent).toBe('3')
})

test('a write made while Suspense hides the view shows when it returns', async () => {
  const { Suspense } = await import('preact/compat')
  const [store, isOpen] = [newStore('before'), newStore(true)]
  const { promise, resolve } = Promise.withResolvers()
  const Gate = () => {
    if (!useStore(isOpen)) throw promise
    return null
  }
  const { container, unmount } = render(
    h(Suspense, { fallback: 'waiting' }, h(Show, { store }), h(Gate, null)),
  )
  await act(() => isOpen.setState(false))
  expect(container.textContent).toBe('waiting')
  await act(() => store.setState('while hidden'))
  await act(async () => {
    isOpen.setState(true)
    resolve()
    await promise
  })
  expect(container.textContent).toBe('while hidden')
  await act(() => store.setState('after'))
  expect(container.textContent).toBe('after')
  unmount()
  expect(store.listeners).toBe(0)
})
