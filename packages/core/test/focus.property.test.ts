import fc from 'fast-check'
import { focus, Store } from 'keelstate'
import { expect, test, vi } from 'vitest'

const index = fc.nat(2)
const name = fc.constantFrom('x', 'y')
const leafPath = fc.tuple(fc.constantFrom('list', 'map', 'record'), index, name)
const path = fc.tuple(leafPath, fc.nat(3)).map(([keys, length]) => keys.slice(0, length))
const write = fc.oneof(
  fc.record({ type: fc.constant('leaf'), path: leafPath, value: fc.constantFrom(0, 1, NaN) }),
  fc.record({ type: fc.constant('remove'), path: leafPath.map((keys) => keys.slice(0, 2)) }),
  fc.record({ type: fc.constantFrom('reverse', 'copy', 'reset') }),
)
const single = fc.oneof(
  write,
  fc.record({ type: fc.constant('subscribe'), path }),
  fc.record({ type: fc.constant('unsubscribe'), index: fc.nat(10) }),
)
const step = fc.oneof(
  { weight: 4, arbitrary: single },
  fc.record({ type: fc.constant('batch'), steps: fc.array(single, { maxLength: 5 }) }),
)

const selectorFor = (keys) => (state) =>
  keys.reduce((parent, key) => (parent instanceof Map ? parent.get(key) : parent?.[key]), state)

test('a focus hears exactly what a plain selector on the root hears', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  let notifications = 0
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const store = new Store({ list: [{ x: 0 }], map: new Map([[0, { x: 0 }]]), record: {} })
      const pairs = []
      const play = ({ type, path, value, index, steps }) => {
        if (type === 'leaf' || type === 'remove') {
          const before = store.getState()
          const end = before.list.length + (type === 'remove' ? 1 : 0)
          focus(store, ...path).setState(value)
          if (path[0] === 'list' && path[1] >= end) expect(store.getState()).toBe(before)
          else expect(selectorFor(path)(store.getState())).toBe(value)
        }
        if (type === 'reverse') store.setState((s) => ({ ...s, list: s.list.toReversed() }))
        if (type === 'copy') store.setState(structuredClone)
        if (type === 'reset') store.setState(store.getInitialState())
        if (type === 'batch') store.batch(() => steps.forEach(play))
        if (type === 'unsubscribe') pairs[index]?.stops.forEach((stop) => stop())
        if (type !== 'subscribe') return
        const focused = path.reduce((parent, key) => focus(parent, key), focus(store))
        const [actual, expected] = [[], []]
        const stops = [
          focused.subscribe(() => actual.push(focused.getState())),
          store.subscribeSelector(selectorFor(path), (next) => expected.push(next)),
        ]
        pairs.push({ actual, expected, stops })
      }
      steps.forEach(play)
      for (const { actual, expected } of pairs) {
        expect(actual).toEqual(expected)
        notifications += actual.length
      }
    }),
    { seed: 5, numRuns: 600 },
  )
  expect(notifications).toBeGreaterThan(1000)
})
