import { Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { describe, expect, test } from 'vitest'
import { allText, KEY, memoryStorage, plugins, savedIn, slowStorage } from '../support/storage.ts'

const keptKeys = (storage) => [...storage.items.keys()].filter((key) => key.includes('.kept'))

/** A storage that refuses a write after which it would hold more than `quota` characters. */
function limitedStorage(quota: number) {
  const disk = memoryStorage()
  function setItem(key, text) {
    const size = allText(disk).length - (disk.getItem(key)?.length ?? 0) + text.length
    if (size > quota) throw new DOMException('There is no room.', 'QuotaExceededError')
    disk.setItem(key, text)
  }
  return { ...disk, setItem }
}

describe.each(plugins)('with %s', (_, plugin) => {
  function setUp(storage = memoryStorage(), size = 0) {
    const kinds = new Set()
    const onError = ({ kind }) => kinds.add(kind)
    const open = () => new Store({}).with(plugin({ key: KEY, storage, onError }))
    const stateOf = (id) => ({ user: { id }, padding: 'x'.repeat(size) })
    function collide(from, to) {
      for (let round = from; round <= to; round++) {
        const [first, second] = [open(), open()]
        first.setState(stateOf(`lost ${round}`))
        second.setState(stateOf(`won ${round}`))
        expect(savedIn(storage).user.id).toBe(`won ${round}`)
      }
    }
    const keptRounds = () =>
      [...allText(storage).matchAll(/lost (\d+)/g)].map(([, n]) => +n).sort((a, b) => a - b)
    return { storage, open, collide, keptRounds, kinds }
  }

  test('conflicts leave ten copies at most, and the oldest goes first', () => {
    const { storage, collide, keptRounds } = setUp()
    collide(1, 23)
    expect(keptKeys(storage)).toHaveLength(10)
    expect(keptRounds()).toEqual([14, 15, 16, 17, 18, 19, 20, 21, 22, 23])
  })

  test('they never take the place of text that could not be loaded', () => {
    const { storage, open, collide, keptRounds } = setUp()
    storage.items.set('app.kept', 'from an earlier release')
    collide(1, 3)
    // The user has recovered this copy, so that its key is free again.
    storage.items.delete('app.kept.2')
    storage.items.set(KEY, 'damaged')
    open().setState({ n: 1 })
    collide(4, 30)
    expect(storage.getItem('app.kept')).toBe('from an earlier release')
    expect(storage.getItem('app.kept.2')).toBe('damaged')
    expect(keptRounds()).toHaveLength(10)
  })

  test('in a full storage they give way to newer ones, and then to a save', async () => {
    const { storage, open, collide, keptRounds, kinds } = setUp(limitedStorage(4000), 1000)
    collide(1, 6)
    expect(keptRounds()).toEqual([5, 6])
    const store = open()
    store.setState({ padding: 'x'.repeat(3800) })
    await store.persist.flush()
    expect([[...storage.items.keys()], [...kinds]]).toEqual([[KEY], ['conflict']])
  })

  test('and to a copy of text that could not be loaded', () => {
    const { storage, open, collide } = setUp(limitedStorage(4000), 1000)
    collide(1, 2)
    storage.items.set(KEY, '!'.repeat(1500))
    open().setState({ n: 1 })
    expect([savedIn(storage), allText(storage).includes('!'.repeat(1500))]).toEqual([
      { n: 1 },
      true,
    ])
  })

  test.each([
    ['has no room for one', () => limitedStorage(1500)],
    ['refuses them', () => refusing(/kept/)],
    ['refuses their list', () => refusing(/conflicts/)],
  ])('a storage that %s still saves', (_name, create) => {
    const { storage, collide, kinds } = setUp(create(), 1000)
    collide(1, 2)
    expect([[...storage.items.keys()], [...kinds]]).toEqual([[KEY], ['conflict']])
  })

  test('a storage that fails for another reason loses none', async () => {
    const { storage, open, collide, keptRounds } = setUp()
    collide(1, 2)
    storage.setItem = () => Promise.reject(new Error('offline'))
    const store = open()
    store.setState({ n: 1 })
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'write' })
    expect(keptRounds()).toEqual([1, 2])
  })

  test('a reset removes their list, and finds a copy beyond the gap that they left', async () => {
    const { storage, open, collide } = setUp()
    collide(1, 10)
    storage.items.set('app.kept.11', 'damaged')
    for (const key of keptKeys(storage).slice(0, 10)) storage.items.delete(key)
    await open().persist.reset()
    expect([...storage.items.keys()]).toEqual(['app.reset'])
  })
})

function refusing(pattern: RegExp) {
  const disk = memoryStorage()
  function setItem(key, text) {
    if (pattern.test(key)) throw new Error('no')
    disk.setItem(key, text)
  }
  return { ...disk, setItem }
}

test('a record that is written before `ready` at every visit does not fill the storage', async () => {
  const storage = slowStorage()
  for (let seenAt = 0; seenAt < 25; seenAt++) {
    const store = new Store({ users: {} }).with(persist({ key: KEY, storage, onError() {} }))
    store.setState({ users: { me: { id: 'me', seenAt } } })
    await storage.drain()
  }
  expect(savedIn(storage.disk).users.me.seenAt).toBe(24)
  expect(keptKeys(storage.disk)).toHaveLength(10)
})
