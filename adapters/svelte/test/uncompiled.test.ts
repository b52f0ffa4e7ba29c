// As on a page that loads the package from an import map, beside components that are compiled.
import { act, cleanup, render } from '@testing-library/svelte'
import { focus, Store } from 'keelstate'
import { fromStore } from 'keelstate/svelte'
import { get } from 'svelte/store'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'
import { hasRunes } from '../src/runes.svelte.ts'
import Counter from './Counter.svelte'
import Row from './Row.svelte'

// Under another name, Svelte's compiler leaves the file alone.
vi.mock('../src/runes.svelte.ts', async () => {
  const { copyFileSync, rmSync } = await import('node:fs')
  const copy = `${import.meta.dirname}/runes-${process.pid}.tmp.ts`
  copyFileSync(`${import.meta.dirname}/../src/runes.svelte.ts`, copy)
  return import(copy).finally(() => rmSync(copy))
})

afterEach(cleanup)

test('the runes are not compiled', () => expect(hasRunes).toBe(false))

test('$store and .current follow writes and runes, and release the store', async () => {
  const store = newStore([
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Grace' },
  ])
  const { component, container, unmount } = render(Row, { store })
  await act(() => focus(store, 0, 'name').setState('Lovelace'))
  expect(container.textContent).toBe('Lovelace/Lovelace')
  await act(() => component.select(2))
  await act(() => focus(store, 1, 'name').setState('Hopper'))
  expect(container.textContent).toBe('Hopper/Hopper')
  unmount()
  await act()
  await vi.waitFor(() => expect(store.listeners).toBe(0))
})

test('$store is current at once', () => {
  const store = new Store({ n: 0 })
  const count = fromStore(focus(store, 'n'))
  const { component } = render(Counter, { count })
  store.batch(() => [component.increment(), component.increment()])
  expect([store.getState().n, get(count), count.current]).toEqual([2, 2, 2])
})
