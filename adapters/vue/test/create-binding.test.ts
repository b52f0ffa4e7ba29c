// No shipped adapter is built on `createBinding`, so it is tried here on Vue's signals.
import { hydrate, Store } from 'keelstate'
import { createBinding } from 'keelstate/adapter'
import { expect, test } from 'vitest'
import { effect, ref, shallowRef, triggerRef } from 'vue'
import { memo, untrack } from '../src/reactivity.ts'

function bind(source, selector, showServerState = false) {
  const trigger = shallowRef()
  const { read, writers, goLive, end } = createBinding(source, selector, {
    memo,
    untrack,
    track: () => trigger.value,
    notify: () => triggerRef(trigger),
    showServerState,
  })
  const seen = []
  effect(() => seen.push(read()))
  return { read, writers, goLive, end, seen }
}

test('each binding follows the store, and what its selector starts to read, until it ends', () => {
  const store = new Store({ isCustom: false })
  const size = ref(10)
  const [first, second] = [1, 2].map(() => bind(store, (s) => (s.isCustom ? size.value : 10)))
  first.writers.setState({ isCustom: true })
  size.value = 20
  second.end()
  store.batch(() => {
    store.setState({ isCustom: false })
    expect(first.read()).toBe(10)
  })
  expect([first.seen, second.seen]).toEqual([
    [10, 20, 10],
    [10, 20],
  ])
})

test('the server state shows until goLive, and the writers follow a swapped store', () => {
  const [before, after] = [new Store(0), new Store(7)]
  hydrate(before, 1)
  before.setState(2)
  const current = shallowRef(before)
  const { goLive, writers, seen } = bind(() => current.value, undefined, true)
  goLive()
  current.value = after
  writers.setState(8)
  expect([seen, before.getState()]).toEqual([[1, 2, 7, 8], 2])
})
