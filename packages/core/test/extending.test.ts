import { Store } from 'keelstate'
import { describe, expect, test, vi } from 'vitest'

describe('middleware', () => {
  test('the first is outermost, each gets the update unresolved, and each can be removed', () => {
    const store = new Store(0)
    const calls = []
    const log = (name) => (update, next) => {
      calls.push([name, update])
      next(update)
    }
    const increment = (count) => count + 1
    const remove = store.pushMiddleware(log('middle'))
    store.pushMiddleware(log('inner'))
    store.unshiftMiddleware(log('outer'))
    store.setState(increment)
    expect(calls.splice(0)).toEqual(['outer', 'middle', 'inner'].map((name) => [name, increment]))
    remove()
    store.setState(5)
    expect(calls.map(([name]) => name)).toEqual(['outer', 'inner'])
  })

  test('may change, drop or refuse a write', () => {
    const store = new Store(0)
    store.pushMiddleware((update, next) => {
      if (update === 13) throw new Error('unlucky')
      if (update !== 7) next(update * 2)
    })
    store.setState(1)
    store.setState(7)
    expect(() => store.setState(13)).toThrow('unlucky')
    expect(store.getState()).toBe(2)
  })

  test('a delayed write keeps its origin, and its updater gets the state of that later moment', () => {
    const store = new Store(0)
    const [held, origins] = [[], []]
    store.pushMiddleware((update, next, meta) =>
      meta.origin === 'sync' ? held.push(() => next(update)) : next(update),
    )
    store.pushMiddleware((update, next, meta) => {
      origins.push(meta.origin)
      next(update)
    })
    store.setState((count) => count + 1, { origin: 'sync' })
    store.setState(10)
    store.unshiftMiddleware(() => expect.unreachable('the write had already passed this point'))
    held[0]()
    expect(store.getState()).toBe(11)
    expect(origins).toEqual(['set', 'sync'])
  })
})

describe('plugins', () => {
  test('with returns the same store, with what the plugin adds', () => {
    const store = new Store(2)
    const extended = store
      .with(({ getState }) => ({
        get double() {
          return getState() * 2
        },
      }))
      .with(() => {})
      .with((self) => Object.assign(self, { name: 'mutated' }))
    store.setState(4)
    expect(extended).toBe(store)
    expect([extended.double, extended.name]).toEqual([8, 'mutated'])
    expect(() => store.dispose()).not.toThrow()
  })

  test('a returned function is the cleanup, and dispose may use `this`', () => {
    const [listener, stop] = [vi.fn(), vi.fn()]
    const store = new Store(0)
      .with((self) => self.subscribe(listener))
      .with(() => ({
        stop,
        dispose() {
          this.stop()
        },
      }))
    store.dispose()
    store.setState(1)
    expect(listener).not.toHaveBeenCalled()
    expect(stop).toHaveBeenCalledOnce()
    expect(store).not.toHaveProperty('length')
  })

  test.each([() => new (class Timer {})(), async () => ({})])(
    'a result whose methods could not be added is refused with the fix',
    (plugin) => expect(() => new Store(0).with(plugin)).toThrow(/bad plugin.*in a field/),
  )

  test("dispose runs each plugin's once, even if one throws, and the store stays usable", () => {
    const second = vi.fn()
    const store = new Store(0)
      .with(() => ({
        dispose() {
          throw new Error('first')
        },
      }))
      .with(() => ({ dispose: second }))
    expect(() => store.dispose()).toThrow('first')
    store.dispose()
    store.setState(1)
    expect(second).toHaveBeenCalledOnce()
    expect(store.getState()).toBe(1)
  })
})
