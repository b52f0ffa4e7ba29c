import { Store } from 'keelstate'
import { describe, expect, test, vi } from 'vitest'
import { isProxy, reactive } from 'vue'

describe('state', () => {
  test('a write replaces, and neither merges, clones, freezes nor mutates', () => {
    const initial = { a: 1 }
    const next = { b: 2 }
    const store = new Store<object>(initial)
    store.setState(next)
    expect(store.getState()).toBe(next)
    expect(store.getInitialState()).toBe(initial)
    expect([initial, next]).toEqual([{ a: 1 }, { b: 2 }])
    expect(Object.isFrozen(next)).toBe(false)
  })

  test.each([undefined, null, NaN, 0, '', Symbol('s'), new Map(), () => 1])(
    '%s can be state, and writing it again notifies nobody',
    (value) => {
      const store = new Store<unknown>('start')
      const listener = vi.fn()
      store.subscribe(listener)
      store.setState(() => value)
      store.setState(() => value)
      expect(store.getState()).toBe(value)
      expect(listener.mock.calls).toEqual([[]])
    },
  )

  test('a throwing updater commits nothing, and the store works afterwards', () => {
    const store = new Store(0)
    expect(() =>
      store.setState(() => {
        throw new Error('no')
      }),
    ).toThrow('no')
    store.setState((count) => count + 1)
    expect(store.getState()).toBe(1)
  })

  test('a write from inside an updater is refused, since the result would erase it', () => {
    const store = new Store(0)
    const update = (count) => {
      store.setState(100)
      return count + 1
    }
    expect(() => store.setState(update)).toThrow(/write in updater.*Return the change/)
    expect(store.getState()).toBe(0)
  })
})

describe('listeners', () => {
  test('run after the commit, in subscription order', () => {
    const store = new Store(0)
    const heard = []
    for (const name of 'abc') store.subscribe(() => heard.push(name + store.getState()))
    store.setState(1)
    expect(heard).toEqual(['a1', 'b1', 'c1'])
  })

  test('one function subscribed twice is two subscriptions, and unsubscribing repeats safely', () => {
    const store = new Store(0)
    const listener = vi.fn()
    const unsubscribe = store.subscribe(listener)
    store.subscribe(listener)
    store.setState(1)
    unsubscribe()
    unsubscribe()
    store.setState(2)
    expect(listener).toHaveBeenCalledTimes(3)
  })

  test('in mid-delivery, removal is immediate and an addition waits for the next change', () => {
    const store = new Store(0)
    const [removed, added] = [vi.fn(), vi.fn()]
    const leave = store.subscribe(() => {
      leave()
      remove()
      store.subscribe(added)
    })
    const remove = store.subscribe(removed)
    store.setState(1)
    expect(added).not.toHaveBeenCalled()
    store.setState(2)
    expect(added).toHaveBeenCalledOnce()
    expect(removed).not.toHaveBeenCalled()
  })

  test('errors reach the writer after everyone has heard', () => {
    const store = new Store(0)
    const errors = [new Error('first'), new Error('second')]
    const fail = (error) => () => {
      throw error
    }
    const last = vi.fn()
    store.subscribe(fail(errors[0]))
    const removeSecond = store.subscribe(fail(errors[1]))
    store.subscribe(last)
    expect(() => store.setState(1)).toThrow(
      expect.objectContaining({ name: 'AggregateError', errors }),
    )
    removeSecond()
    expect(() => store.setState(2)).toThrow(errors[0])
    expect(store.getState()).toBe(2)
    expect(last).toHaveBeenCalledTimes(2)
  })

  test('subscribeSelector gives next and previous, and honours isEqual', () => {
    const store = new Store({ count: 0, other: 0 })
    const [exact, rough] = [vi.fn(), vi.fn()]
    store.subscribeSelector((state) => state.count, exact)
    store.subscribeSelector(
      (state) => state.count,
      rough,
      (a, b) => Math.abs(a - b) < 2,
    )
    for (const count of [0, 1, 2]) store.setState({ count, other: 1 })
    expect(exact.mock.calls).toEqual([
      [1, 0],
      [2, 1],
    ])
    expect(rough.mock.calls).toEqual([[2, 0]])
  })

  test('a listener that is no function is refused at once', () => {
    const store = new Store(0)
    expect(() => store.subscribe(undefined)).toThrow(/not a function \(listener\)/)
    expect(() => store.subscribeSelector((n) => n, undefined)).toThrow(/listener/)
    expect(() => store.pushMiddleware({})).toThrow(/middleware/)
  })
})

describe('listeners that write', () => {
  test('nobody hears an older value after a newer one', () => {
    const store = new Store(0)
    const heard = []
    const record = (next) => heard.push(next)
    store.subscribeSelector((count) => count, record)
    store.subscribe(() => store.getState() === 1 && store.setState(2))
    store.subscribeSelector((count) => count, record)
    store.setState(1)
    expect(heard).toEqual([1, 2, 2])
  })

  test.each([1, 2, 200])('a loop of %i ends in an error, with everyone up to date', (writers) => {
    const store = new Store(0)
    let seen = 0
    store.subscribe(() => (seen = store.getState()))
    const stops = Array.from({ length: writers }, () =>
      store.subscribe(() => store.setState((count) => count + 1)),
    )
    expect(() => store.setState(1)).toThrow(/write loop.*Listeners keep writing/)
    expect(store.getState()).toBeLessThanOrEqual(101 * writers)
    expect(seen).toBe(store.getState())
    for (const stop of stops) stop()
    store.setState(-1)
    expect(seen).toBe(-1)
  })

  test('a loop through many stores ends without multiplying their limits', () => {
    const stores = Array.from({ length: 6 }, () => new Store(0))
    let writes = 0
    for (const from of stores) {
      for (const to of stores) from.subscribe(() => to.setState(++writes))
    }
    expect(() => stores[0].setState(-1)).toThrow(/write loop/)
    expect(writes).toBeLessThan(50_000)
  })

  test('many listeners that each write once are no loop', () => {
    const store = new Store(0)
    for (let index = 0; index < 1000; index++) {
      const stop = store.subscribe(() => {
        stop()
        store.setState((count) => count + 1)
      })
    }
    store.setState(1)
    expect(store.getState()).toBe(1001)
  })
})

describe('batch', () => {
  test('state is current inside, and listeners hear once when the outermost ends', () => {
    const store = new Store(0)
    const listener = vi.fn()
    store.subscribe(listener)
    const result = store.batch(() => {
      store.batch(() => store.setState(1))
      store.setState(store.getState() + 1)
      expect(listener).not.toHaveBeenCalled()
      return store.getState()
    })
    store.batch(() => {})
    expect(result).toBe(2)
    expect(listener).toHaveBeenCalledOnce()
  })

  test('listeners hear even if the batch throws', () => {
    const store = new Store(0)
    const listener = vi.fn()
    store.subscribe(listener)
    const work = () => {
      store.setState(1)
      throw new Error('late')
    }
    expect(() => store.batch(work)).toThrow('late')
    expect(listener).toHaveBeenCalledOnce()
  })
})

describe('methods', () => {
  test('work detached, also as a callback that is given more arguments', () => {
    const { setState, getState, batch, pushMiddleware } = new Store(0)
    const origins = []
    pushMiddleware((update, next, meta) => {
      origins.push(meta.origin)
      next(update)
    })
    batch(() => [1, 2].forEach(setState))
    expect(getState()).toBe(2)
    expect(origins).toEqual(['set', 'set'])
  })

  test('work in a subclass, whose overrides are kept when detached', () => {
    class Counter extends Store<number> {
      setState(update) {
        super.setState(typeof update === 'number' ? Math.abs(update) : update)
      }
      increment() {
        this.setState((count) => count + 1)
      }
    }
    const counter = new Counter(0)
    const { setState } = counter
    setState(-5)
    counter.increment()
    expect(counter.getState()).toBe(6)
  })

  test("work behind Vue's proxy, and the state stays unproxied", () => {
    const store = reactive(new Store({ count: 0 }))
    const listener = vi.fn()
    store.subscribe(listener)
    store.batch(() => store.setState({ count: 1 }))
    expect(isProxy(store)).toBe(true)
    expect(isProxy(store.getState())).toBe(false)
    expect(listener).toHaveBeenCalledOnce()
  })
})
