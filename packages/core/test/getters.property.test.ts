import fc from 'fast-check'
import { derive, newStoreDef } from 'keelstate'
import { expect, test } from 'vitest'

const FIELDS = ['a', 'b', 'c']
const GETTERS = 6

/** Each getter reads fields and later getters, so there is no cycle but any declaration order. */
const graph = fc.array(fc.array(fc.nat(20), { maxLength: 3 }), {
  minLength: GETTERS,
  maxLength: GETTERS,
})
const change = fc.dictionary(fc.constantFrom(...FIELDS), fc.constantFrom(0, 1, 2, NaN))
const step = fc.record({
  type: fc.constantFrom('write', 'dispatch', 'return', 'read', 'read', 'destructure', 'copy'),
  change,
  age: fc.nat(5),
  getter: fc.nat(GETTERS - 1),
})

test('any snapshot of any getter graph agrees with uncached evaluation, by a stable reference', () => {
  fc.assert(
    fc.property(
      graph,
      fc.boolean(),
      fc.array(step, { maxLength: 40, size: 'max' }),
      (edges, isReversed, steps) => {
        const inputsOf = (index) => {
          const choices = [...FIELDS, ...edges.keys().drop(index + 1)]
          return edges[index].map((choice) => choices[choice % choices.length])
        }
        const uncached = (state, index) =>
          inputsOf(index).map((input) =>
            FIELDS.includes(input) ? state[input] : uncached(state, input),
          )
        const entries = edges.map((_, index) => [
          `get${index}`,
          derive(
            inputsOf(index).map(
              (input) => (s) => (FIELDS.includes(input) ? s[input] : s[`get${input}`]()),
            ),
            (...inputs) => inputs,
          ),
        ])
        const store = newStoreDef({
          derivations: Object.fromEntries(isReversed ? entries.toReversed() : entries),
          reducer: ({ state, action, set }) => {
            set(action.change)
            expect(state[`get${action.getter}`]()).toEqual(uncached(state, action.getter))
          },
        })({ a: 0, b: 0, c: 0 })

        const snapshots = [store.getState()]
        const firstAnswers = new Map()
        for (const { type, change, age, getter } of steps) {
          const snapshot = snapshots[age % snapshots.length]
          const name = `get${getter}`
          if (type === 'write') store.setState((state) => ({ ...state, ...change }))
          if (type === 'dispatch') store.dispatch({ change, getter })
          if (type === 'return') store.setState(snapshot)
          if (store.getState() !== snapshots[0]) snapshots.unshift(store.getState())

          const subject = type === 'copy' ? { ...snapshot, ...change } : snapshot
          const detached = subject[name]
          const answer = type === 'destructure' ? detached() : subject[name]()
          expect(answer).toEqual(uncached(subject, getter))
          const answers = firstAnswers.get(subject) ?? {}
          firstAnswers.set(subject, answers)
          expect(answer).toBe((answers[name] ??= answer))
        }
      },
    ),
    { seed: 4, numRuns: 400 },
  )
})
