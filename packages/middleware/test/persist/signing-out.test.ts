import { combine, focus, hydrate, setPartial, Store } from 'keelstate'
import { debounce, history, validate } from 'keelstate/middleware'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { allText, KEY, memoryStorage, plugins, savedIn, slowStorage } from '../support/storage.ts'

const empty = () => ({ token: null, todos: [], theme: 'light' })
const signedIn = { token: 'secret', todos: ['secret todo'] }
const add = (title) => (state) => ({ ...state, todos: [...state.todos, title] })

describe.each(plugins)('%s', (_, plugin) => {
  describe.each(['synchronous', 'slow'])('with %s storage', (speed) => {
    function setUp() {
      const slow = slowStorage()
      const storage = speed === 'slow' ? slow : slow.disk
      async function open(options = {}) {
        const store = new Store(empty()).with(plugin({ key: KEY, storage, ...options }))
        await slow.drain()
        return store
      }
      /** Does the work, and lets the storage finish it. */
      async function settled(work) {
        const outcome = work()
        await slow.drain()
        await outcome
      }
      return { open, settled, storage, disk: slow.disk, slow }
    }

    async function withTwoTabs(options = {}) {
      const tools = setUp()
      const first = await tools.open()
      await tools.settled(() => setPartial(first, signedIn))
      return { ...tools, first, second: await tools.open(options) }
    }

    describe('reset', () => {
      test('takes effect at once, and removes the entry, kept copies and undo steps', async () => {
        const { first, disk, settled } = await withTwoTabs()
        for (const key of ['app.kept', 'app.kept.2', 'app.kept.5']) disk.items.set(key, 'secret')
        const store = first.with(history())
        store.setState(add('secret too'))
        await settled(() => {
          const done = store.persist.reset()
          expect(store.getState()).toEqual(empty())
          return done
        })
        expect([...disk.items.keys()]).toEqual(['app.reset'])
        expect(store.history.status.getState().canUndo).toBe(false)
        expect(store.persist.status.getState()).toEqual({ loaded: true, unsaved: false })
      })

      test.each([
        ['edits', (store) => setPartial(store, { theme: 'dark' })],
        ['flushes', (store) => store.persist.flush()],
        ['reloads', (store) => store.persist.reload()],
        ['is disposed', (store) => store.dispose()],
      ])('reaches a stale tab with waiting edits when it %s', async (_name, act) => {
        const { first, second, disk, settled } = await withTwoTabs({ wait: 1e9 })
        second.setState(add('secret and waiting'))
        await settled(first.persist.reset)
        await settled(() => act(second))
        await settled(second.persist.flush)
        expect(second.getState()).toEqual(empty())
        expect(allText(disk)).not.toContain('secret')
      })

      test("reaches a tab that hears only after the next user's save", async () => {
        const { open, first, second, disk, settled } = await withTwoTabs()
        await settled(first.persist.reset)
        const third = await open()
        await settled(() => third.setState(add('next')))
        await settled(() => second.setState(add('secret and late')))
        expect(second.getState()).toEqual({ ...empty(), todos: ['next'] })
        await settled(() => second.setState(add('more')))
        expect(savedIn(disk).todos).toEqual(['next', 'more'])
      })

      test('reaches a tab that has never seen anything stored', async () => {
        const { open, disk, settled } = setUp()
        const [first, second] = [await open(), await open({ wait: 1e9 })]
        setPartial(second, signedIn)
        await settled(first.persist.reset)
        await settled(second.persist.flush)
        expect(second.getState()).toEqual(empty())
        expect(allText(disk)).not.toContain('secret')
      })

      test('reaches a tab whose save is under way, where there is no lock', async () => {
        for (let lead = 0; lead < 4; lead++) {
          const { first, second, disk, slow, settled } = await withTwoTabs()
          setPartial(second, { theme: 'dark' })
          for (let step = 0; step < lead && slow.pending.length > 0; step++) await slow.step()
          await settled(first.persist.reset)
          await settled(second.persist.reload)
          expect(second.getState()).toEqual(empty())
          expect(allText(disk)).not.toContain('secret')
        }
      })

      test('makes room for its mark in a storage that the kept copies fill', async () => {
        const { open, disk, settled } = await withTwoTabs()
        const store = await open({ onError() {} })
        disk.items.set('app.kept', 'secret')
        const { setItem } = disk
        disk.setItem = (...args) =>
          disk.items.has('app.kept') ? Promise.reject(new Error('full')) : setItem(...args)
        await settled(store.persist.reset)
        expect([...disk.items.keys()]).toEqual(['app.reset'])
      })

      test("is not hidden by the next user's sign-out", async () => {
        const { first, second, disk, settled } = await withTwoTabs({ wait: 1e9 })
        setPartial(second, { theme: 'secret' })
        await settled(first.persist.reset)
        await settled(() => first.setState(add('next')))
        await settled(() => (first.setState(empty()), first.persist.clear()))
        await settled(second.persist.flush)
        expect(allText(disk)).not.toContain('secret')
      })

      test('is not hidden by a `clear` after it', async () => {
        const { first, second, disk, settled } = await withTwoTabs()
        await settled(() => (first.persist.reset(), first.persist.clear()))
        await settled(first.persist.clear)
        await settled(() => second.setState(add('secret and late')))
        expect(allText(disk)).not.toContain('secret')
      })

      test('is not repeated in a tab that opens later, and keeps the edits that follow it', async () => {
        const { open, first, disk, settled } = await withTwoTabs()
        await settled(() => (first.persist.reset(), first.setState(add('a'))))
        const third = await open()
        await settled(() => third.setState(add('b')))
        expect(savedIn(disk)).toEqual({ ...empty(), todos: ['a', 'b'] })
      })

      test('drops held writes, fields that are not saved, and server data', async () => {
        const { open, disk, settled } = setUp()
        const store = (await open({ pick: ({ todos }) => ({ todos }) })).with(debounce(1e9))
        hydrate(store, { ...empty(), ...signedIn })
        store.setState(add('secret and held'))
        await settled(store.persist.reset)
        await settled(store.persist.flush)
        expect(store.getState()).toEqual(empty())
        expect(allText(disk)).not.toContain('secret')
      })

      test('undoes a change that was made to the initial state in place', async () => {
        const { open, settled } = setUp()
        const store = await open()
        store.setState((s) => (s.todos.push('secret'), { ...s, todos: [...s.todos] }))
        await settled(store.persist.reset)
        expect(store.getState()).toEqual(empty())
      })

      test('goes back to an initial state that is invalid', async () => {
        const { first, settled } = await withTwoTabs()
        first.with(validate(z.looseObject({ token: z.string() })))
        await settled(first.persist.reset)
        expect(first.getState()).toEqual(empty())
      })

      test('that fails rejects, loads nothing, and is finished by the next job', async () => {
        const { open, disk, settled } = await withTwoTabs()
        const store = await open({ onError() {} })
        const remove = vi
          .spyOn(disk, 'removeItem')
          .mockImplementation(() => Promise.reject(new Error('no')))
        await expect(settled(store.persist.reset)).rejects.toMatchObject({ kind: 'write' })
        remove.mockRestore()
        await settled(store.persist.reload)
        expect(store.getState()).toEqual(empty())
        expect(allText(disk)).not.toContain('secret')
      })
    })

    describe('clear', () => {
      test('after a write of the initial state is not undone by an open tab', async () => {
        const { first, second, disk, settled } = await withTwoTabs()
        await settled(() => (first.setState(empty()), first.persist.clear()))
        expect(disk.getItem(KEY)).toBe(null)
        await settled(() => setPartial(second, { theme: 'dark' }))
        expect(second.getState()).toEqual({ ...empty(), theme: 'dark' })
        expect(savedIn(disk)).toEqual(second.getState())
      })

      test('is not undone by an edit inside what it removed either', async () => {
        const { open, first, disk, settled } = await withTwoTabs()
        await settled(() => setPartial(first, { token: { value: 'secret', uses: 0 } }))
        const second = await open({ wait: 1e9 })
        await settled(() => (first.setState(empty()), first.persist.clear()))
        second.setState(add('secret too'))
        setPartial(second, ({ token }) => ({ token: { ...token, uses: 1 } }))
        await settled(second.persist.flush)
        expect(second.getState()).toEqual(empty())
        expect(allText(disk)).not.toContain('secret')
      })

      test("counts as a sign-out even if another tab's edit was merged in first", async () => {
        const { first, second, disk, settled } = await withTwoTabs()
        await settled(() => setPartial(second, { theme: 'dark' }))
        await settled(() => first.setState(empty()))
        await settled(first.persist.clear)
        await settled(() => setPartial(second, { theme: 'blue' }))
        expect(savedIn(disk)).toEqual({ ...empty(), theme: 'blue' })
      })

      test("keeps a stale tab's rows out of the next user's list", async () => {
        const { first, second, disk, settled } = await withTwoTabs()
        hydrate(second, { ...empty(), name: 'secret' })
        await settled(() => (first.setState(empty()), first.persist.clear()))
        await settled(() => first.setState(add('next')))
        await settled(() => second.setState(add('secret and late')))
        expect([second.getState(), savedIn(disk)]).toEqual(Array(2).fill(add('next')(empty())))
      })

      test('some time after one field was emptied is no sign-out', async () => {
        const { first, second, disk, settled } = await withTwoTabs()
        await settled(() => setPartial(first, { token: null }))
        await settled(first.persist.clear)
        await settled(() => second.setState(add('more')))
        expect(savedIn(disk).todos).toEqual(['secret todo', 'more'])
      })

      test('alone leaves the state of every tab as it is', async () => {
        const { first, second, disk, settled } = await withTwoTabs()
        await settled(first.persist.clear)
        expect(disk.items.size).toBe(0)
        for (const store of [first, second]) {
          await settled(store.persist.reload)
          expect(store.getState().token).toBe('secret')
        }
      })
    })

    describe('a key that is a store', () => {
      async function withUsers(options = {}) {
        const tools = setUp()
        const session = new Store('ann')
        const key = combine([session], (user) => user && `cart:${user}`)
        const store = await tools.open({ key, ...options })
        const todosOf = (user) => savedIn(tools.disk, `cart:${user}`)?.todos
        const become = (user) => tools.settled(() => session.setState(user))
        return { ...tools, session, store, todosOf, become }
      }

      test("saves waiting edits under the old key, and shows the new key's data", async () => {
        const pick = ({ todos }) => ({ todos })
        const { store, todosOf, become } = await withUsers({ wait: 1e9, pick })
        store.setState((state) => ({ ...add('a')(state), theme: 'dark' }))
        await become('bob')
        expect(store.getState()).toEqual({ ...empty(), theme: 'dark' })
        store.setState(add('b'))
        await become('ann')
        expect(store.getState().todos).toEqual(['a'])
        expect([todosOf('ann'), todosOf('bob')]).toEqual([['a'], ['b']])
      })

      test('may be a field of the same store, and warns of a write that changes its data too', async () => {
        const { storage, settled, disk } = setUp()
        const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
        const store = new Store({ user: 'ann', todos: [] })
        const pick = ({ todos }) => ({ todos })
        await settled(() => store.with(plugin({ key: focus(store, 'user'), storage, pick })))
        await settled(() => setPartial(store, { todos: ['a'] }))
        await settled(() =>
          store.batch(() => {
            setPartial(store, { user: 'bob' })
            setPartial(store, { todos: ['b'] })
          }),
        )
        expect(['ann', 'bob'].map((key) => savedIn(disk, key).todos)).toEqual([['a'], ['b']])
        expect(warn).not.toHaveBeenCalled()
        await settled(() => store.setState({ user: 'ann', todos: ['c'] }))
        expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Write the key alone'))
        warn.mockRestore()
      })

      test('does not warn of a write that comes before the news of a new key', async () => {
        const { store, session, settled, todosOf } = await withUsers()
        const warn = vi.spyOn(console, 'warn')
        await settled(() =>
          session.batch(() => {
            session.setState('bob')
            store.setState(add('b'))
          }),
        )
        expect([todosOf('ann'), todosOf('bob')]).toEqual([undefined, ['b']])
        expect(warn).not.toHaveBeenCalled()
        warn.mockRestore()
      })

      test('merges the last edits with what another tab saved under the old key', async () => {
        const { open, store, disk, become, settled } = await withUsers({ wait: 1e9 })
        const other = await open({ key: 'cart:ann' })
        store.setState(add('a'))
        await settled(() => setPartial(other, { token: 'secret' }))
        await become('bob')
        expect(store.getState()).toEqual(empty())
        expect(savedIn(disk, 'cart:ann')).toEqual({ ...empty(), token: 'secret', todos: ['a'] })
      })

      test('saves nothing while it is null, and nothing from that time later', async () => {
        const { store, disk, become, settled } = await withUsers()
        await become(null)
        store.setState(add('guest'))
        await settled(store.persist.flush)
        expect(store.getState().todos).toEqual(['guest'])
        expect(store.persist.status.getState()).toEqual({ loaded: true, unsaved: false })
        await become('bob')
        await settled(store.persist.flush)
        expect(store.getState()).toEqual(empty())
        expect(disk.items.size).toBe(0)
      })

      test('puts each write of a batch under the key of its moment', async () => {
        const { session, store, todosOf, settled } = await withUsers()
        await settled(() =>
          session.batch(() => {
            for (const user of ['ann', 'bob']) {
              session.setState(user)
              store.setState(add(user))
            }
          }),
        )
        expect([todosOf('ann'), todosOf('bob')]).toEqual([['ann'], ['bob']])
      })

      test('lets no held write, undo step or server data reach the next user', async () => {
        const { store, todosOf, become, settled } = await withUsers()
        store.with(history()).with(debounce(1e9))
        hydrate(store, { ...empty(), token: 'secret' })
        store.setState(add('held'))
        await become('bob')
        store.history.undo()
        await settled(store.persist.flush)
        expect(store.getState()).toEqual(empty())
        expect([todosOf('ann'), todosOf('bob')]).toEqual([['held'], undefined])
      })

      test('keeps server data that came before there was a user', async () => {
        const { store, become } = await withUsers()
        await become(null)
        hydrate(store, { ...empty(), theme: 'server' })
        await become('bob')
        expect(store.getState().theme).toBe('server')
      })

      test('empties a part that `pick` and `merge` give a shape of their own', async () => {
        const { store, become } = await withUsers({
          pick: ({ todos }) => todos.join(),
          merge: (text, defaults) => ({ ...defaults, todos: text ? text.split(',') : [] }),
        })
        setPartial(store, { todos: ['a'], theme: 'dark' })
        await become('bob')
        expect(store.getState()).toEqual({ ...empty(), theme: 'dark' })
        await become('ann')
        expect(store.getState().todos).toEqual(['a'])
      })

      test('empties a part that `pick` moves and `merge` spreads', async () => {
        const { store, become } = await withUsers({
          pick: ({ token }) => ({ ...token }),
          merge: (stored, defaults) => ({ ...defaults, token: { ...defaults.token, ...stored } }),
        })
        setPartial(store, { token: { secret: 1 }, theme: 'dark' })
        await become('bob')
        expect(store.getState().theme).toBe('dark')
        expect(JSON.stringify(store.getState())).not.toContain('secret')
      })

      test('gives the next user no default that was changed in place', async () => {
        const { store, disk, become } = await withUsers()
        disk.items.set('cart:bob', '{"state":{"theme":"dark"},"version":0}')
        store.setState((s) => (s.todos.push('secret'), Object.assign(s, { secret: 1 }), { ...s }))
        await become('bob')
        expect(store.getState()).toEqual({ ...empty(), theme: 'dark' })
      })

      describe("after the old key's save has failed", () => {
        async function withFailedSave() {
          const tools = await withUsers({ wait: 1e9, onError() {} })
          setPartial(tools.store, { theme: 'old' })
          const full = vi
            .spyOn(tools.disk, 'setItem')
            .mockImplementation(() => Promise.reject(new Error('full')))
          await tools.become('bob')
          await tools.become('ann')
          full.mockRestore()
          return { ...tools, themeOf: () => savedIn(tools.disk, 'cart:ann')?.theme }
        }

        test('it is unsaved until a flush', async () => {
          const { store, settled, themeOf } = await withFailedSave()
          expect(store.persist.status.getState().unsaved).toBe(true)
          await settled(store.persist.flush)
          expect([themeOf(), store.persist.status.getState().unsaved]).toEqual(['old', false])
        })

        test('a newer edit wins', async () => {
          const { store, settled, themeOf } = await withFailedSave()
          setPartial(store, { theme: 'new' })
          await settled(store.persist.flush)
          expect(themeOf()).toBe('new')
        })
      })

      test("tries the old key's save again after it has failed", async () => {
        const { store, disk, todosOf, become, settled } = await withUsers({
          wait: 1e9,
          onError() {},
        })
        store.setState(add('a'))
        const setItem = vi
          .spyOn(disk, 'setItem')
          .mockImplementation(() => Promise.reject(new Error('full')))
        await become('bob')
        setItem.mockRestore()
        await settled(store.dispose)
        expect([todosOf('ann'), todosOf('bob')]).toEqual([['a'], undefined])
      })
    })
  })

  test("a slow read of the old key stays out of the state, and `ready` is the new key's", async () => {
    const storage = slowStorage()
    for (const user of ['ann', 'bob'])
      storage.disk.items.set(user, `{"state":{"todos":["${user}"]}}`)
    const key = new Store('ann')
    const store = new Store(empty()).with(plugin({ key, storage }))
    const shown = []
    store.subscribe(() => shown.push(...store.getState().todos))
    key.setState('bob')
    const atReady = store.persist.ready.then(() => store.getState().todos)
    expect(store.persist.status.getState().loaded).toBe(false)
    await storage.drain()
    expect([await atReady, shown]).toEqual([['bob'], ['bob']])
  })

  test('a reset reaches a tab whose look for a mark and first save have both failed', async () => {
    const storage = slowStorage()
    const open = () => new Store(empty()).with(plugin({ key: KEY, storage, onError() {} }))
    const stale = open()
    await storage.step()
    await storage.step(new Error('busy'))
    vi.spyOn(storage.disk, 'setItem').mockImplementationOnce(() => Promise.reject(new Error('no')))
    setPartial(stale, signedIn)
    await storage.drain()
    void open().persist.reset()
    await storage.drain()
    void stale.persist.flush()
    await storage.drain()
    expect(stale.getState()).toEqual(empty())
    expect(allText(storage.disk)).not.toContain('secret')
  })

  test.each([1, 2, 3])(
    "an old mark is no reset to a tab that starts during another's save (after read %i)",
    async (reads) => {
      const storage = slowStorage('{"state":{"todos":["stored"]},"version":0}')
      storage.disk.items.set('app.reset', 'reset 0.5')
      const pick = ({ token, todos }) => ({ token, todos })
      const store = new Store(empty()).with(plugin({ key: KEY, storage, pick }))
      const { signal } = store.persist
      setPartial(store, { token: 'mine', theme: 'dark' })
      for (let read = 1; read < reads; read++) await storage.step()
      storage.disk.items.set(KEY, '{"state":{"todos":["stored","other"]},"version":0}')
      await storage.drain()
      const saved = { token: 'mine', todos: ['stored', 'other'] }
      expect([store.getState(), savedIn(storage.disk)]).toEqual([
        { ...saved, theme: 'dark' },
        saved,
      ])
      expect(signal.aborted).toBe(false)
    },
  )

  test('a reset straight after the first read is followed', async () => {
    const storage = slowStorage('{"state":{"token":"secret"},"version":0}')
    const store = new Store(empty()).with(plugin({ key: KEY, storage }))
    await storage.step()
    await new Store(empty()).with(plugin({ key: KEY, storage: storage.disk })).persist.reset()
    await storage.drain()
    expect(store.getState()).toEqual(empty())
  })

  test("a listener of the key that came first is given the new key's `ready`", async () => {
    const storage = slowStorage('{"state":{"todos":["stored"]}}')
    const key = new Store(null)
    let atReady: Promise<unknown>
    key.subscribe(() => (atReady = store.persist.ready.then(() => store.getState().todos)))
    const store = new Store(empty()).with(plugin({ key, storage }))
    key.setState(KEY)
    await storage.drain()
    expect(await atReady).toEqual(['stored'])
  })

  test('a key whose state is no string is refused', () => {
    const key = new Store({ user: 'ann' })
    expect(() => new Store(0).with(plugin({ key, storage: memoryStorage() }))).toThrow(
      /the key must be a string/,
    )
  })
})

test('with persist, `clear` after taking back one field is not undone by an open tab', async () => {
  const storage = memoryStorage()
  const open = () => new Store(empty()).with(plugins[0][1]({ key: KEY, storage }))
  const first = open()
  setPartial(first, signedIn)
  const second = open()
  setPartial(first, { token: null })
  await first.persist.clear()
  setPartial(second, { theme: 'dark' })
  expect(savedIn(storage)).toEqual({ ...empty(), theme: 'dark' })
})
