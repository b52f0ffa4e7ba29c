import fc from 'fast-check'
import { deriveEach, newStoreDef } from 'keelstate'
import { expect, test } from 'vitest'

const IDS = [0, 1, 2, 3]
const step = fc.record({
  type: fc.constantFrom('write', 'dispatch', 'return', 'read', 'read', 'copy', 'read all'),
  change: fc.dictionary(fc.constantFrom(...IDS.map(String), 'rate'), fc.constantFrom(0, 1, NaN)),
  age: fc.nat(5),
  id: fc.constantFrom(...IDS),
})

/** A line holds its own price and the rate, and the line before it if its id is odd. */
const uncached = (state, id) => [state[id], state.rate, id % 2 ? uncached(state, id - 1) : null]

test('any state and argument agree with uncached evaluation, by a stable reference', () => {
  let reuses = 0
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const store = newStoreDef({
        derivations: {
          getLine: deriveEach(
            [(s, id) => s[id], (s) => s.rate, (s, id) => (id % 2 ? s.getLine(id - 1) : null)],
            (...inputs) => inputs,
          ),
        },
        reducer: ({ state, action: { change, id }, set }) => {
          set(change)
          expect(state.getLine(id)).toEqual(uncached(state, id))
        },
      })({ rate: 0 })
      const states = [store.getState()]
      const firstAnswers = new Map()
      const read = (state, id) => {
        const answer = state.getLine(id)
        expect(answer).toEqual(uncached(state, id))
        if (!firstAnswers.has(state)) firstAnswers.set(state, [])
        expect(answer).toBe((firstAnswers.get(state)[id] ??= answer))
        return answer
      }
      for (const { type, change, age, id } of steps) {
        const old = states[age % states.length]
        if (type === 'write') store.setState((state) => ({ ...state, ...change }))
        if (type === 'dispatch') store.dispatch({ change, id })
        if (type === 'return') store.setState(old)
        if (type === 'read') read(old, id)
        if (type === 'copy')
          expect({ ...old, ...change }.getLine(id)).toEqual(uncached({ ...old, ...change }, id))
        if (type === 'read all') {
          // Whatever came before, an edit of the last line keeps the others' references.
          const before = IDS.map((each) => read(store.getState(), each))
          store.setState((state) => ({ ...state, 3: age }))
          for (const each of [0, 2]) expect(read(store.getState(), each)).toBe(before[each])
          reuses++
        }
        if (store.getState() !== states[0]) states.unshift(store.getState())
      }
    }),
    { seed: 8, numRuns: 300 },
  )
  expect(reuses).toBeGreaterThan(300)
})
