import fc from 'fast-check'
import { byId, focus, Store } from 'keelstate'
import { expect, test, vi } from 'vitest'

const small = fc.nat(3)
/** Few values, so that rows often share an id, and edits give them another's. */
const row = fc.record({ id: small, code: small }, { noNullPrototype: true })
const field = fc.constantFrom('id', 'code')
const step = fc.record({ by: fc.constantFrom('id', 'code', 'index'), value: small })
const path = fc.tuple(step, fc.option(field, { nil: undefined }))
const single = fc.oneof(
  fc.record({ type: fc.constant('edit'), step, field, value: small }),
  fc.record({ type: fc.constant('replace'), step, row }),
  fc.record({ type: fc.constantFrom('insert', 'delete', 'reverse', 'reset'), at: small, row }),
  fc.record({ type: fc.constant('subscribe'), path }),
  fc.record({ type: fc.constant('unsubscribe'), at: fc.nat(10) }),
)
const action = fc.oneof(
  { weight: 4, arbitrary: single },
  fc.record({ type: fc.constant('batch'), actions: fc.array(single, { maxLength: 5 }) }),
)

const keyOf = ({ by, value }) => (by === 'index' ? value : byId(value, by))
const find = (rows, { by, value }) =>
  rows.findIndex((each, index) => (by === 'index' ? index : each[by]) === value)

test('byId reads, writes and hears what a search of the array does', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  let notifications = 0
  fc.assert(
    fc.property(
      fc.array(row, { maxLength: 4 }),
      fc.array(action, { maxLength: 40, size: 'max' }),
      (initial, actions) => {
        const store = new Store({ rows: initial })
        const pairs = []
        const play = ({ type, step, field, value, row, at, path, actions }) => {
          const { rows } = store.getState()
          if (step) {
            const position = find(rows, step)
            const next = row ?? { ...rows[position], [field]: value }
            const isAppend = row && step.by === 'index' && step.value === rows.length
            const written = position < 0 ? rows : rows.with(position, next)
            if (row) focus(store, 'rows', keyOf(step)).setState(row)
            else focus(store, 'rows', keyOf(step), field).setState(value)
            expect(store.getState().rows).toEqual(isAppend ? [...rows, row] : written)
          }
          if (type === 'insert') store.setState({ rows: rows.toSpliced(at, 0, row) })
          if (type === 'delete') focus(store, 'rows').setState(rows.toSpliced(at, 1))
          if (type === 'reverse') store.setState({ rows: rows.toReversed() })
          if (type === 'reset') store.setState(store.getInitialState())
          if (type === 'batch') store.batch(() => actions.forEach(play))
          if (type === 'unsubscribe') pairs[at]?.stops.forEach((stop) => stop())
          if (type !== 'subscribe') return
          const [target, key] = path
          const select = ({ rows }) =>
            key ? rows[find(rows, target)]?.[key] : rows[find(rows, target)]
          const focused = focus(store, 'rows', keyOf(target), ...(key ? [key] : []))
          const [actual, expected] = [[], []]
          const stops = [
            focused.subscribe(() => actual.push(focused.getState())),
            store.subscribeSelector(select, (next) => expected.push(next)),
          ]
          pairs.push({ actual, expected, stops, focused, select })
        }
        actions.forEach(play)
        for (const { actual, expected, focused, select } of pairs) {
          expect(actual).toEqual(expected)
          expect(focused.getState()).toBe(select(store.getState()))
          notifications += actual.length
        }
      },
    ),
    { seed: 6, numRuns: 400 },
  )
  expect(notifications).toBeGreaterThan(600)
})
