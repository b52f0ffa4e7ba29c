import { cleanup } from '@testing-library/svelte'
import { create, fromStore } from 'keelstate/svelte'
import { flushSync } from 'svelte'
import { get } from 'svelte/store'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'
import { effect } from './runes.svelte.ts'

afterEach(cleanup)

test("create's result is itself a Svelte store, with or without a reducer", () => {
  const counter = create(1)
  counter.set(2)
  counter.update((count) => count * 10)
  expect([get(counter), counter.current]).toEqual([20, 20])
  const total = create((sum, amount) => sum + amount, 1)
  total.dispatch(2)
  expect(get(total)).toBe(3)
})

test('an effect that reads .current reruns only when the selection changes', () => {
  const store = newStore({ count: 0, other: 0 })
  const count = fromStore(store, (current) => current.count)
  const seen = []
  const stop = effect(() => seen.push(count.current))
  for (const next of [0, 0, 1]) flushSync(() => store.setState({ count: next, other: 1 }))
  stop()
  expect(seen).toEqual([0, 1])
})

describe('a state that Svelte changed in place and set again', () => {
  function assign(initial, change) {
    const store = newStore(initial)
    const bound = fromStore(store)
    change(get(bound))
    bound.set(get(bound))
    return [store.getInitialState(), store.getState()]
  }

  test('is put right, and the change goes into a copy', () => {
    expect(assign({ a: 1 }, (state) => (state.b = 2))).toStrictEqual([{ a: 1 }, { a: 1, b: 2 }])
    expect(assign([1], (state) => (state[1] = 2))).toStrictEqual([[1], [1, 2]])
  })

  test('cannot be put right below the top level, and a warning names the fix', () => {
    using warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const [before, after] = assign({ user: { name: 'a' } }, (state) => (state.user.name = 'b'))
    expect(after).toEqual({ user: { name: 'b' } })
    expect(after).not.toBe(before)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('focus(store'))
  })
})

test('unsubscribing releases the store at once', () => {
  const store = newStore({ count: 1 })
  const count = fromStore(store, (current) => current.count)
  count.subscribe(() => {})()
  expect([get(count), store.listeners]).toEqual([1, 0])
})
