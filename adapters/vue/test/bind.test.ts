import { cleanup, render } from '@testing-library/vue'
import { focus } from 'keelstate'
import { createStoreContext, useStore } from 'keelstate/vue'
import { afterEach, expect, test, vi } from 'vitest'
import { computed, createApp, effectScope, h, isProxy, nextTick, ref, watchSyncEffect } from 'vue'
import { newStore } from '../../../conformance/src/harness/stores.ts'

afterEach(cleanup)

const inScope = (work) => effectScope().run(work)

test('the store may be a ref, even a deep one, and the state stays unproxied', () => {
  const [first, second] = [newStore({ n: 1 }), newStore({ n: 2 })]
  const source = ref(first)
  const { state } = inScope(() => useStore(source))
  expect(state.value).toBe(first.getState())
  source.value = second
  expect([state.value, isProxy(state.value)]).toEqual([{ n: 2 }, false])
  expect([first.listeners, second.listeners]).toEqual([0, 1])
})

test('a synchronous watcher runs once per write, and sees one state, also through a computed', () => {
  const store = newStore({ left: 0, right: 0 })
  const seen = []
  inScope(() => {
    const left = useStore(store, (state) => state.left).state
    const right = useStore(store, (state) => state.right).state
    const doubled = computed(() => right.value * 2)
    watchSyncEffect(() => seen.push([left.value, doubled.value]))
  })
  store.setState({ left: 1, right: 1 })
  expect(seen).toEqual([
    [0, 0],
    [1, 2],
  ])
})

test('a computed that read a focus in a batch follows when the batch undoes its write', async () => {
  const store = newStore({ n: 0 })
  const { state } = inScope(() => useStore(focus(store, 'n')))
  expect(state.value).toBe(0)
  const copy = computed(() => state.value)
  store.batch(() => {
    state.value++
    expect(copy.value).toBe(1)
    state.value--
  })
  await nextTick()
  expect(copy.value).toBe(0)
})

test("app.use provides a context to components and to router guards, until the app's end", () => {
  const Context = createStoreContext()
  const dispose = vi.fn()
  const app = createApp({ setup: () => Context.useSelector(), template: '{{ state }}' })
  app.use(Context, () => newStore('anonymous').with(() => dispose))
  app.runWithContext(() => Context.useInstance().setState('signed in'))
  const container = document.createElement('div')
  app.mount(container)
  expect([container.textContent, dispose.mock.calls.length]).toEqual(['signed in', 0])
  app.unmount()
  expect(dispose).toHaveBeenCalledOnce()
  expect(() => createApp({}).use(Context)).toThrow(/not a store/)
})

test('a vnode that is used again is not taken for hydration', async () => {
  const [store, key, seen] = [newStore('initial'), ref(0), []]
  const Form = { setup: () => void seen.push(useStore(store).state.value), template: '<p />' }
  const hoisted = h(Form)
  render({
    components: { Form },
    setup: () => ({ key }),
    template: '<div :key><Form v-once /></div>',
  })
  render(() => h('div', { key: key.value }, [hoisted]))
  store.setState('written')
  key.value++
  await nextTick()
  expect(seen).toEqual(['initial', 'initial', 'written', 'written'])
})
