import { readFileSync } from 'node:fs'
import { hydrate, newStoreDef, setPartial, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { addCheck, addHooks, admit, flushWrites, holdWrites, onCheckAdded } from 'keelstate/plugin'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { undoable } from './plugin-undoable.ts'

afterEach(() => vi.restoreAllMocks())

function trace(store) {
  const events = []
  const remove = addHooks(store, {
    onCommit: ({ before, after, isAnswer }) =>
      events.push(`${before}>${after}${isAnswer ? ' answer' : ''}`),
    onSettle: () => events.push('settled'),
  })
  return { events, remove }
}

function positive(count) {
  if (count < 0) throw new Error('negative')
  return Math.round(count)
}

describe('hooks', () => {
  test('see each commit before listeners do, and settle once when all have heard', () => {
    const store = new Store(0)
    const { events, remove } = trace(store)
    store.subscribe(() => {
      events.push('heard')
      if (store.getState() === 2) store.batch(() => store.setState(3))
    })
    store.batch(() => [1, 1, 2].forEach(store.setState))
    store.batch(() => {})
    remove()
    store.setState(4)
    expect(events).toEqual([
      '0>1',
      '1>1',
      '1>2',
      'heard',
      '2>3 answer',
      'heard',
      'settled',
      'heard',
    ])
  })

  test('all see one order, also if one writes', () => {
    const store = new Store(0)
    const first = trace(store)
    addHooks(store, { onCommit: ({ after }) => after === 1 && store.setState(2) })
    const last = trace(store)
    store.setState(1)
    for (const { events } of [first, last]) expect(events).toEqual(['0>1', '1>2 answer', 'settled'])
  })

  test.each(['onCommit', 'onSettle'])(
    'an error in %s stops nobody, and reaches the writer',
    (name) => {
      const store = new Store(0)
      addHooks(store, { [name]: () => positive(-1) })
      const { events } = trace(store)
      store.subscribe(() => events.push('heard'))
      expect(() => store.setState(1)).toThrow('negative')
      expect(events).toEqual(['0>1', 'heard', 'settled'])
    },
  )

  test('a hook that always writes ends in an error, and the store works afterwards', () => {
    const store = new Store(0)
    const remove = addHooks(store, { onCommit: () => store.setState((count) => count + 1) })
    expect(() => store.setState(1)).toThrow(/write loop/)
    remove()
    store.setState(-1)
    expect(store.getState()).toBe(-1)
  })

  test("can be added through Vue's proxy", () => {
    const store = reactive(new Store(0))
    const { events } = trace(store)
    store.setState(1)
    expect(events).toEqual(['0>1', 'settled'])
  })
})

describe('checks', () => {
  test.each([true, false])(
    'change or refuse a write before any hook sees it (added first: %s)',
    (isFirst) => {
      const store = new Store(0)
      const early = isFirst && addCheck(store, positive)
      const { events } = trace(store)
      const remove = early || addCheck(store, positive)
      store.setState(1.2)
      expect(() => store.setState(-1)).toThrow('negative')
      remove()
      store.setState(-1)
      expect(events).toEqual(['0>1', 'settled', '1>-1', 'settled'])
    },
  )

  test('judge the data given to hydrate, and `onRefuse` takes the place of the throw', () => {
    const store = new Store(0)
    const onRefuse = vi.fn()
    addCheck(store, positive, onRefuse)
    hydrate(store, 1.2)
    hydrate(store, -1)
    expect([store.getState(), getServerState(store)]).toEqual([1, 1])
    expect(onRefuse.mock.calls).toEqual([[new Error('negative'), { origin: 'hydrate' }]])
  })

  test('can be asked first, which commits nothing and saves the second check', () => {
    const store = new Store(0)
    const meta = { origin: 'sync' }
    expect(admit(store, -1, meta)).toBe(-1)
    const [check, onRefuse] = [vi.fn(positive), vi.fn()]
    addCheck(store, check, onRefuse)
    expect(() => admit(store, -1, meta)).toThrow('negative')
    const state = admit(store, 1.2, meta)
    expect([state, store.getState(), onRefuse.mock.calls]).toEqual([1, 0, []])
    store.setState(state, meta)
    expect(check).toHaveBeenCalledTimes(2)
    admit(store, 2, meta)
    store.setState(-2, meta)
    expect([store.getState(), onRefuse.mock.calls.length]).toEqual([1, 1])
  })

  test('are announced to plugins that came earlier', () => {
    const store = new Store(0)
    const listener = vi.fn(() => admit(store, 1.2, { origin: 'sync' }))
    const remove = onCheckAdded(store, listener)
    addCheck(store, positive)
    remove()
    addCheck(store, positive)
    expect(listener.mock.results.map(({ value }) => value)).toEqual([1])
  })
})

describe('held writes', () => {
  test('are still answers, or not, when they are released', () => {
    const store = new Store(0)
    holdWrites(store, () => {})
    const { events } = trace(store)
    store.subscribe(() => store.getState() === 1 && store.setState(2))
    store.setState(1)
    flushWrites(store)
    store.setState(3)
    flushWrites(store)
    expect(events).toEqual(['0>1', 'settled', '1>2 answer', '2>3', 'settled'])
  })

  test('are dropped by a reset, and their errors do not stop a flush', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const store = new Store(0)
    holdWrites(store, () => {})
    store.setState((count) => count + 10)
    store.setState(1, { origin: 'hydrate', isReset: true })
    store.setState(() => positive(-1))
    store.setState((count) => count + 1)
    flushWrites(store)
    expect(store.getState()).toBe(2)
    expect(logged).toHaveBeenCalledOnce()
  })
})

test('two copies of the package serve one store together', async () => {
  vi.resetModules()
  const other = await import('keelstate/plugin')
  expect(other.addHooks).not.toBe(addHooks)
  const store = new Store(0).with(undoable)
  const onAdded = vi.fn()
  onCheckAdded(store, onAdded)
  other.holdWrites(store, () => {})
  other.addCheck(store, positive)
  expect(() => admit(store, -1, { origin: 'set' })).toThrow('negative')
  store.setState(1.2)
  flushWrites(store)
  expect([store.getState(), onAdded.mock.calls.length]).toEqual([1, 1])
  store.setState(2)
  store.undo()
  expect(store.getState()).toBe(1)
})

test('several errors are collected where there is no AggregateError', () => {
  const store = new Store(0)
  for (const count of [-1, -2]) store.subscribe(() => void positive(count))
  const errors = [new Error('negative'), new Error('negative')]
  const message = expect.stringMatching(/several errors/)
  function write() {
    // Vitest itself needs the class back before it looks at the error.
    vi.stubGlobal('AggregateError', undefined)
    try {
      store.setState(1)
    } finally {
      vi.unstubAllGlobals()
    }
  }
  expect(write).toThrow(expect.objectContaining({ name: 'Error', message, errors }))
})

describe("the guide's undo plugin", () => {
  const open = () =>
    newStoreDef({
      derivations: { getLength: { selectors: [(s) => s.text], evaluator: (text) => text.length } },
    })({ text: '', copy: '' }).with(undoable)

  test('is the one that is tested here', () => {
    const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
    expect(read('../../../docs/middleware/writing-your-own.md')).toContain(
      read('plugin-undoable.ts'),
    )
  })

  test("undoes a batch and its listeners' answers as one step", () => {
    const store = open()
    store.subscribeSelector(
      (state) => state.text,
      (copy) => setPartial(store, { copy }),
    )
    setPartial(store, { text: 'a' })
    store.batch(() => ['ab', 'abc'].forEach((text) => setPartial(store, { text })))
    store.undo()
    expect(store.getState()).toMatchObject({ text: 'a', copy: 'a' })
    store.undo()
    expect([store.getState().getLength(), store.canUndo.getState()]).toEqual([0, false])
  })

  test('does not go back past loaded data', () => {
    const store = open()
    setPartial(store, { text: 'a' })
    hydrate(store, { text: 'loaded', copy: '' })
    store.undo()
    expect(store.getState().text).toBe('loaded')
  })
})
