import { Store } from 'keelstate'
import { describe, expect, test } from 'vitest'
import { KEY, memoryStorage, plugins, savedIn } from '../support/storage.ts'

describe.each(plugins)("%s's signal", (_, plugin) => {
  const open = (storage, key = KEY) => new Store({ n: 0 }).with(plugin({ key, storage }))

  test('lasts through edits, loads and clear()', async () => {
    const storage = memoryStorage()
    const store = open(storage)
    const { signal } = store.persist
    store.setState({ n: 1 })
    open(storage).setState({ n: 2 })
    await store.persist.reload()
    await store.persist.clear()
    expect(store.persist.signal).toBe(signal)
    expect(signal.aborted).toBe(false)
  })

  test.each([
    ['a reset', ({ store }) => store.persist.reset()],
    ['a change of key', ({ key }) => key.setState('other')],
    [
      'a reset in another tab',
      ({ store, storage }) => open(storage).persist.reset().then(store.persist.reload),
    ],
  ])('is aborted by %s, before the state changes and in its batch', async (_name, leave) => {
    const [storage, key] = [memoryStorage(), new Store(KEY)]
    const store = open(storage, key)
    store.setState({ n: 1 })
    const { signal } = store.persist
    const events = []
    signal.addEventListener('abort', () => {
      events.push(['abort', store.getState().n, store.persist.signal.aborted])
      store.setState({ n: 2 })
    })
    store.subscribe(() => events.push(['state', store.getState().n]))
    await leave({ store, key, storage })
    expect(events).toEqual([
      ['abort', 1, false],
      ['state', 0],
    ])
    expect(store.persist.signal.aborted).toBe(false)
    expect(savedIn(storage, key.getState())).toBeUndefined()
  })

  test("is the next user's as soon as the key has changed, also in a batch", () => {
    const key = new Store('ann')
    const store = open(memoryStorage(), key)
    const first = store.persist.signal
    const second = key.batch(() => {
      key.setState('bob')
      return store.persist.signal
    })
    expect([first.aborted, second.aborted]).toEqual([true, false])
  })
})
