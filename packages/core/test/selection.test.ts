import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { exact, Store } from 'keelstate'
import { createSelect, createView, isEqual } from 'keelstate/adapter'
import { describe, expect, test, vi } from 'vitest'

/** Renders a view as React would, and gives the value. */
function show(view, selector) {
  const render = view.render(selector)
  const value = render.getSnapshot()
  render.commit()
  return value
}

describe('a value that was changed in place and then copied', () => {
  test.each([
    ['Set', () => new Set(), (set, item) => new Set(set.add(item))],
    ['Map', () => new Map(), (map, item) => new Map(map.set('key', item))],
    ['array', () => [], (list, item) => (list.push(item), [...list])],
    ['object', () => ({}), (fields, item) => ({ ...Object.assign(fields, { item }) })],
    ['Date', () => new Date(0), (date, item) => new Date(date.setTime(item))],
  ])('is shown each time: %s', (_, create, change) => {
    const selectFrom = createSelect((state) => state.value)
    let value = create()
    selectFrom({ value })
    for (const item of [1, 2, 3]) {
      value = change(value, item)
      expect(selectFrom({ value })()).toBe(value)
    }
    expect(selectFrom({ value: structuredClone(value) })()).toBe(value)
  })

  test('is never kept in place of a copy that was made before the change', () => {
    const selectFrom = createSelect((list) => list)
    const [first, copy] = [[1], [1]]
    selectFrom(first)
    first.push(2)
    expect(selectFrom(copy)()).toBe(copy)
  })

  test('leaves a view with the items of the state, whatever the order of changes and copies', () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.option(fc.nat(2))), { maxLength: 12 })
    fc.assert(
      fc.property(steps, (edits) => {
        const selectFrom = createSelect((set) => set)
        let state = new Set()
        let [outcome, rendered] = [selectFrom(state), []]
        for (const [isInPlace, item] of edits) {
          const target = isInPlace ? state : new Set(state)
          if (item !== null && !target.delete(item)) target.add(item)
          const next = selectFrom((state = new Set(target)))
          if (next !== outcome) [outcome, rendered] = [next, [...next()]]
          expect(rendered).toEqual([...state])
        }
      }),
      { seed: 11, numRuns: 500 },
    )
  })
})

test('data of another realm is compared by content', () => {
  const foreign = (n) =>
    runInNewContext(`({ list: [new Map([[1, new Set([${n}])]]), new Date(${n})] })`)
  const local = { list: [new Map([[1, new Set([1])]]), new Date(1)] }
  expect([isEqual(foreign(1), local), isEqual(foreign(1), foreign(1))]).toEqual([true, true])
  expect(isEqual(foreign(2), local)).toBe(false)
})

test("an app's own class called Map is not looked into", () => {
  const Own = class Map {}
  expect(isEqual(new Own(), new Own())).toBe(false)
})

describe('exact', () => {
  const rows = () => [{ done: false }, { done: false }]

  test("gives the store's current objects after an equal write", () => {
    const store = new Store({ rows: rows() })
    const view = createView(store)
    for (const selector of [(state) => state.rows, (state) => state.rows.filter(Boolean)]) {
      show(view, exact(selector))
      store.setState({ rows: rows() })
      expect(show(view, exact(selector))[0]).toBe(store.getState().rows[0])
    }
  })

  test('written inline, keeps what it built until the state or a prop changes it', () => {
    const store = new Store({ rows: rows() })
    const view = createView(store)
    const render = (index) =>
      show(
        view,
        exact((state) => [{ row: state.rows[index] }]),
      )
    expect(render(0)).toBe(render(0))
    expect(render(1)[0].row).toBe(store.getState().rows[1])
  })

  test('leaves the selector that it was given unmarked, and refuses anything else', () => {
    const selector = (state) => state.rows
    expect(exact(selector)).toBe(exact(selector))
    const selectFrom = createSelect(selector)
    expect(selectFrom({ rows: rows() })).toBe(selectFrom({ rows: rows() }))
    expect(() => exact('rows')).toThrow(/not a function \(selector\)/)
  })
})

test('a selector runs once per state, whatever other views read from the server', () => {
  const store = new Store('a=1')
  store.setState('a=2')
  using _ = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const selector = vi.fn((query) => new URLSearchParams(query))
  const view = createView(store)
  const first = show(view, selector)
  view.subscribe(() => {})
  createView(store).render().getServerSnapshot()
  expect(show(view, selector)).toBe(first)
  store.setState('a=3')
  expect(show(view, selector).get('a')).toBe('3')
  expect(selector).toHaveBeenCalledTimes(2)
})
