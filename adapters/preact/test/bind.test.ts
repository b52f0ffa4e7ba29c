import { cleanup, render } from '@testing-library/preact'
import { useStore } from 'keelstate/preact'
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
