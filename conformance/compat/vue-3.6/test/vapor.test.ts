import { Store } from 'keelstate'
import { createStoreContext, useStore } from 'keelstate/vue'
import { expect, test, vi } from 'vitest'
import {
  createComponent,
  createVaporApp,
  defineVaporComponent,
  nextTick,
  ref,
  renderEffect,
  version,
  watchSyncEffect,
} from 'vue'

function show(read) {
  const text = document.createTextNode('')
  renderEffect(() => (text.data = read()))
  return text
}

function mount(setup) {
  const [app, container] = [
    createVaporApp(defineVaporComponent(setup)),
    document.createElement('p'),
  ]
  app.mount(container)
  return { app, container }
}

test('this is Vue 3.6', () => expect(version).toMatch(/^3\.6\./))

test('a Vapor component provides a store to itself and its children, and disposes of it', async () => {
  const [Context, dispose] = [createStoreContext(), vi.fn()]
  const store = new Store('before').with(() => dispose)
  const Child = defineVaporComponent(() => {
    const { state } = Context.useSelector((text) => text.toUpperCase())
    return show(() => state.value)
  })
  const { app, container } = mount(() => {
    Context.provide(() => store)
    const { state } = Context.useSelector()
    return [show(() => state.value), createComponent(Child)]
  })
  store.setState('after')
  await nextTick()
  expect([container.textContent, dispose.mock.calls.length]).toEqual(['afterAFTER', 0])
  app.unmount()
  expect(dispose).toHaveBeenCalledOnce()
})

test('a write is heard once, and a selector follows a ref that the write made it read', () => {
  const [store, size, seen] = [new Store({ custom: false, n: 0 }), ref(10), []]
  mount(() => {
    const selectors = [(s) => (s.custom ? size.value : 10), (s) => s.n, (s) => -s.n]
    const bindings = selectors.map((selector) => useStore(store, selector).state)
    watchSyncEffect(() => seen.push(bindings.map(({ value }) => value).join()))
    return []
  })
  store.setState({ custom: true, n: 1 })
  size.value = 20
  expect(seen).toEqual(['10,0,0', '10,1,-1', '20,1,-1'])
})
