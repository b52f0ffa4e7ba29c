import { focus, Store } from 'keelstate'
import { useStore } from 'keelstate/solid'
import { createRenderEffect, createRoot } from 'solid-js'
import manifest from 'solid-js/package.json' with { type: 'json' }
import { expect, test } from 'vitest'

function watchBoth() {
  const store = new Store({ count: 0 })
  const seen = []
  const part = createRoot(() => {
    const [focused, whole] = [useStore(focus(store, 'count')), useStore(store)]
    createRenderEffect(() => seen.push([focused.state(), whole.state().count]))
    return focused
  })
  seen.length = 0
  return { store, part, seen }
}

test('this is Solid 1', () => expect(manifest.version).toMatch(/^1\./))

test("bindings of one write update together, by the time the adapter's writer returns", () => {
  const { part, seen } = watchBoth()
  part.setState(1)
  expect(seen).toEqual([[1, 1]])
})

test("after the store's own setState, they update on the next read or microtask", async () => {
  const { store, part, seen } = watchBoth()
  store.setState({ count: 1 })
  expect(part.state()).toBe(1)
  store.setState({ count: 2 })
  await Promise.resolve()
  expect(seen).toEqual([
    [1, 1],
    [2, 2],
  ])
})
