import { cleanup, fireEvent, render } from '@testing-library/vue'
import { focus, newStoreDef, readonlyView } from 'keelstate'
import { create, createStoreContext, useStore } from 'keelstate/vue'
import { afterEach, expect, test, vi } from 'vitest'
import {
  computed,
  createApp,
  effectScope,
  h,
  isProxy,
  KeepAlive,
  nextTick,
  ref,
  Suspense,
  watchEffect,
  watchSyncEffect,
} from 'vue'
import { newStore } from '../../../conformance/src/harness/stores.ts'

afterEach(cleanup)

const inScope = (work) => effectScope().run(work)

test('with no scope, the error names the fix', () => {
  expect(() => useStore(newStore(0))).toThrow(/setup\(\) or inside effectScope/)
})

test('an effect scope owns the subscription, and the ref is current right after a write', () => {
  const [store, scope] = [newStore(0), effectScope()]
  const { state, setState } = scope.run(() => useStore(store))
  store.setState(1)
  expect(state.value).toBe(1)
  setState(2)
  expect([state.value, store.listeners]).toEqual([2, 1])
  scope.stop()
  expect([state.value, store.listeners]).toEqual([2, 0])
})

test('the store may be a ref, even a deep one, and the state stays unproxied', () => {
  const [first, second] = [newStore({ n: 1 }), newStore({ n: 2 })]
  const source = ref(first)
  const { state } = inScope(() => useStore(source))
  expect(state.value).toBe(first.getState())
  source.value = second
  expect([state.value, isProxy(state.value)]).toEqual([{ n: 2 }, false])
  expect([first.listeners, second.listeners]).toEqual([0, 1])
})

test('v-model works on a whole store and on a focus', async () => {
  const [title, form] = [newStore('a'), newStore({ name: 'b' })]
  const { getAllByRole } = render({
    setup: () => ({ title: useStore(title).state, name: useStore(focus(form, 'name')).state }),
    template: '<input v-model="title"><input v-model="name">',
  })
  const inputs = getAllByRole('textbox')
  for (const input of inputs) await fireEvent.update(input, 'typed')
  expect([title.getState(), form.getState()]).toEqual(['typed', { name: 'typed' }])
  expect(form.getInitialState()).toEqual({ name: 'b' })
  title.setState('outside')
  await nextTick()
  expect(inputs[0].value).toBe('outside')
})

test('assigning to a selection or a read-only store is refused with the fix', () => {
  const store = newStore({ n: 0 })
  const selected = inScope(() => useStore(store, (state) => state.n)).state
  const viewed = inScope(() => useStore(readonlyView(store))).state
  expect(() => (selected.value = 1)).toThrow(/focus\(store, key\)/)
  expect(() => (viewed.value = 1)).toThrow(/read-only store/)
  expect(store.getState()).toEqual({ n: 0 })
})

test('a write made while KeepAlive hides the view shows when it returns', async () => {
  const [store, isShown] = [newStore('before'), ref(true)]
  const Show = { setup: () => useStore(store), template: '<p>{{ state }}</p>' }
  const { container, unmount } = render(() => h(KeepAlive, () => (isShown.value ? h(Show) : null)))
  isShown.value = false
  await nextTick()
  store.setState('while hidden')
  isShown.value = true
  await nextTick()
  expect(container.textContent).toBe('while hidden')
  unmount()
  expect(store.listeners).toBe(0)
})

test('a write made while Suspense waits is not missed', async () => {
  const store = newStore('before')
  const { promise, resolve } = Promise.withResolvers()
  const Slow = {
    async setup() {
      const { state } = useStore(store)
      const first = state.value
      await promise
      return () => `${first}, ${state.value}`
    },
  }
  const { container } = render(() => h('p', [h(Suspense, () => h(Slow))]))
  store.setState('while waiting')
  resolve()
  await vi.waitFor(() => expect(container.textContent).toBe('before, while waiting'))
})

test('writers leak no tracking into the effect that calls them', async () => {
  const step = ref(1)
  const store = newStoreDef({ reducer: ({ state }) => state + step.value })(0)
  const useCounter = create((count) => count + step.value, store)
  inScope(() => {
    const { setState, dispatch } = useStore(store)
    const reduced = useCounter()
    watchEffect(() => {
      setState((count) => count + step.value)
      for (const write of [dispatch, reduced.dispatch, useCounter.writeOnly()]) write()
    })
  })
  step.value = 100
  await nextTick()
  expect(store.getState()).toBe(4)
})

test('the component that provides a store can read it too', () => {
  const Context = createStoreContext()
  const store = newStore('own')
  const setup = () => {
    expect(Context.provide(() => store)).toBe(Context.useInstance())
    return Context.useSelector()
  }
  expect(render({ setup, template: '{{ state }}' }).container.textContent).toBe('own')
  expect(() => Context.provide(store)).toThrow(/setup\(\)/)
  expect(() => Context.useInstance()).toThrow(/Ctx.provide/)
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
