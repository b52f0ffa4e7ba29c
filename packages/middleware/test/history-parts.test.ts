import { focus, hydrate, newStoreDef, setPartial, Store, toData } from 'keelstate'
import { debounce, history, persist, validate, ValidationError } from 'keelstate/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { KEY, memoryStorage, savedIn } from './support/storage.ts'
import { add, newTodos } from './support/todos.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

function unwind(store) {
  const states = []
  while (store.history.status.getState().canUndo) {
    store.history.undo()
    states.push(toData(store.getState()))
  }
  return states
}

describe('fields', () => {
  const open = () => new Store({ n: 0, filter: 'all' }).with(history({ fields: ['n'] }))

  test('other edits are no steps, keep redo, and are left alone by undo and redo', () => {
    const store = newTodos().with(history({ fields: ['todos'] }))
    setPartial(store, { filter: 'a' })
    store.dispatch(add('first'))
    setPartial(store, { todos: ['first', 'second'], filter: 'b' })
    expect(unwind(store)).toEqual([
      { todos: ['first'], filter: 'b' },
      { todos: [], filter: 'b' },
    ])
    setPartial(store, { filter: 'c' })
    store.history.redo()
    expect([store.getState().getCount(), store.getState().filter]).toEqual([1, 'c'])
  })

  test('a field that was absent is removed again, and a state may be null', () => {
    const store = new Store(null).with(history({ fields: ['draft'] }))
    store.setState({ other: 1 })
    store.setState({ other: 2, draft: 'a' })
    expect(unwind(store)).toStrictEqual([{ other: 2 }, null])
  })

  test("a listener's answer to another edit is a step, and its answer to an undo is not", () => {
    const store = open()
    store.subscribeSelector(
      (state) => state.filter,
      () => setPartial(store, { n: 5 }),
    )
    setPartial(store, { filter: 'done' })
    expect(unwind(store)).toEqual([{ n: 0, filter: 'done' }])
  })

  test('server data ends the history only if it changes one of them', () => {
    const store = open()
    setPartial(store, { n: 1 })
    hydrate(store, { n: 1, filter: 'server' })
    expect(store.history.status.getState().canUndo).toBe(true)
    hydrate(store, { n: 2, filter: 'server' })
    expect(unwind(store)).toEqual([])
  })

  test("another tab's save of other fields keeps the steps, and undo keeps what it saved", async () => {
    const storage = memoryStorage()
    const [first, second] = [open(), open()].map((tab) => tab.with(persist({ key: KEY, storage })))
    setPartial(first, { n: 1 })
    await second.persist.reload()
    setPartial(second, { filter: 'theirs' })
    await first.persist.reload()
    expect(unwind(first)).toEqual([{ n: 0, filter: 'theirs' }])
    expect(savedIn(storage)).toEqual({ n: 0, filter: 'theirs' })
  })

  test('an undo that would break a rule between fields is refused, and loses no step', () => {
    const schema = z.object({ n: z.number(), at: z.number() }).refine(({ n, at }) => at <= n)
    const store = new Store({ n: 0, at: 0 }).with(history({ fields: ['n'] })).with(validate(schema))
    store.setState({ n: 1, at: 1 })
    expect(store.history.undo).toThrow(ValidationError)
    setPartial(store, { at: 0 })
    expect(unwind(store)).toEqual([{ n: 0, at: 0 }])
  })

  test('undo can go back to an initial value that is invalid', () => {
    const schema = z.object({ name: z.string().min(1), tab: z.number() })
    const store = new Store({ name: '', tab: 0 })
      .with(history({ fields: ['name'] }))
      .with(validate(schema))
    store.setState({ name: 'a', tab: 1 })
    expect(unwind(store)).toEqual([{ name: '', tab: 1 }])
  })

  test('mistakes are named', () => {
    for (const fields of ['n', [], [(state) => state.n], null]) {
      expect(() => history({ fields })).toThrow(/fields must be a list.*\['shapes'\]/)
    }
    expect(() => new Store([]).with(history({ fields: [0] }))).toThrow(/plain object/)
    const derivations = { getN: { selectors: [], evaluator: () => 1 } }
    const defined = newStoreDef({ derivations })({})
    expect(() => defined.with(history({ fields: ['getN'] }))).toThrow(/"getN" is a getter/)
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    new Store({ n: 0 }).with(history({ fields: ['n', 'nn'] }))
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"nn".*Correct the name/)]])
  })
})

describe('group', () => {
  const open = (options?) => new Store(0).with(history(options))

  test.each([0, 1000])('joins its edits, and no others (groupWithin: %i)', (groupWithin) => {
    const store = open({ groupWithin })
    store.setState(1)
    const end = store.history.group()
    store.setState(2)
    store.setState(3)
    end()
    store.setState(4)
    expect(unwind(store)).toEqual([3, 1, 0])
  })

  test('groups nest, an empty one is no step, and ending one twice ends no other', () => {
    const store = open()
    store.history.group()()
    const endOuter = store.history.group()
    store.setState(1)
    const endInner = store.history.group()
    store.setState(2)
    endInner()
    endInner()
    store.setState(3)
    endOuter()
    expect(unwind(store)).toEqual([0])
  })

  test('one that is never ended can be undone, which ends it', () => {
    const store = open()
    store.setState(1)
    const end = store.history.group()
    store.setState(2)
    store.setState(3)
    store.history.undo()
    store.history.redo()
    store.setState(4)
    store.setState(5)
    store.history.group()
    store.setState(6)
    end()
    store.setState(7)
    expect(unwind(store)).toEqual([5, 4, 3, 1, 0])
  })

  test('a held write counts where it was made', () => {
    vi.useFakeTimers()
    const store = open().with(debounce(10))
    store.setState(1)
    const end = store.history.group()
    store.setState(2)
    vi.runAllTimers()
    store.setState(3)
    end()
    store.setState(4)
    vi.runAllTimers()
    expect(unwind(store)).toEqual([3, 1, 0])
  })

  test('after loaded data, the rest of the group is one step', () => {
    const store = open()
    store.history.group()
    store.setState(1)
    hydrate(store, 9)
    store.setState(10)
    store.setState(11)
    expect(unwind(store)).toEqual([9])
  })

  test('a callback, which would never run, is refused', () => {
    expect(() => open().history.group(() => {})).toThrow(/const end = group\(\)/)
  })
})

test('the unsaved edits on top of a load are one step', () => {
  const store = new Store({ mine: 0, theirs: 0 }).with(history())
  setPartial(store, { mine: 1 })
  const beforeEdits = { state: { mine: 0, theirs: 1 } }
  store.setState({ mine: 1, theirs: 1 }, { origin: 'sync', isLoad: true, beforeEdits })
  expect(unwind(store)).toEqual([beforeEdits.state])
})

describe('edits that end where they began', () => {
  const add = (store, amount) => store.setState(({ n }) => ({ n: n + amount }))
  const thereAndBack = (store) => [add(store, 5), add(store, -5)]

  test.each([
    ['a batch', {}, (store) => store.batch(() => thereAndBack(store))],
    ['a group', {}, (store) => ((end) => (thereAndBack(store), end()))(store.history.group())],
    ['quick edits', { groupWithin: 1e6 }, thereAndBack],
    ['tracked fields', { fields: ['n'] }, (store) => store.batch(() => thereAndBack(store))],
    ['a full history', { limit: 1 }, (store) => store.batch(() => thereAndBack(store))],
  ])('are no step, and keep redo: %s', (_, options, edit) => {
    const store = new Store({ n: 0 }).with(history(options))
    add(store, 1)
    store.history.undo()
    edit(store)
    expect(store.history.status.getState()).toEqual({ canUndo: false, canRedo: true })
    store.history.redo()
    edit(store)
    expect(unwind(store)).toEqual([{ n: 0 }])
  })

  test('a group that passes its start and goes on is one step', () => {
    const store = new Store({ n: 0 }).with(history())
    const end = store.history.group()
    for (const amount of [1, -1, -1, -1]) add(store, amount)
    end()
    expect(unwind(store)).toEqual([{ n: 0 }])
  })
})

test('typing into an optional section after an undo gets no warning', () => {
  const warn = vi.spyOn(console, 'warn')
  const store = new Store({ name: '' }).with(history())
  const city = focus(store, 'address', 'city')
  setPartial(store, { name: 'Ada' })
  setPartial(store, { address: { city: 'Oslo' } })
  city.getState()
  store.history.undo()
  city.setState('Bergen')
  expect(warn).not.toHaveBeenCalled()
})
