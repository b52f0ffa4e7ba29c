import fc from 'fast-check'
import { combine, focus, readonlyView, Store } from 'keelstate'
import { expect, test } from 'vitest'

const BASES = 3
const FAILED = 'failed'

/** Each node reads some earlier stores. A wide one has too many dependencies to be looked through. */
const node = fc.record({
  sources: fc.array(fc.nat(50), { minLength: 1, maxLength: 3 }),
  shape: fc.constantFrom('plain', 'plain', 'focus', 'view', 'wide', 'throwing'),
})
const single = fc.record({
  type: fc.constantFrom('write', 'write', 'write', 'read', 'subscribe', 'unsubscribe'),
  index: fc.nat(50),
  value: fc.nat(2),
})
const step = fc.oneof(
  { weight: 3, arbitrary: single },
  fc.record({
    type: fc.constant('batch'),
    index: fc.nat(BASES - 1),
    steps: fc.array(single, { maxLength: 5 }),
  }),
)

function attempt(read) {
  try {
    return read()
  } catch {
    return FAILED
  }
}

/** Adds a node's store, beside a function that computes its state from scratch. */
function addNode(graph, { sources, shape }) {
  const inputs = sources.map((choice) => graph[choice % graph.length])
  const compute = (...terms) => {
    const result = terms.reduce((total, term) => total + term) % 4
    if (shape === 'throwing' && result === 3) throw new Error(FAILED)
    return result
  }
  const zeros = Array.from({ length: shape === 'wide' ? 17 : 0 }, () => new Store(0))
  const stores = [...inputs.map(({ store }) => store), ...zeros]
  const model = () => compute(...inputs.map((input) => input.model()))
  const boxed = (...terms) => [compute(...terms)]
  const store = shape === 'focus' ? focus(combine(stores, boxed), 0) : combine(stores, compute)
  return [...graph, { store: shape === 'view' ? readonlyView(store) : store, model }]
}

test('any graph is always current, and each listener ends up with each change, once', () => {
  let notifications = 0
  fc.assert(
    fc.property(
      fc.array(node, { minLength: 3, maxLength: 8 }),
      fc.array(step, { maxLength: 30, size: 'max' }),
      (nodes, steps) => {
        const bases = Array.from({ length: BASES }, () => new Store({ n: 0 }))
        const graph = nodes.reduce(
          addNode,
          bases.map((base) => ({ store: focus(base, 'n'), model: () => base.getState().n })),
        )
        const views = new Set()
        const look = ({ store, model }) => {
          const state = attempt(store.getState)
          expect(state).toBe(attempt(model))
          return state
        }
        const play = ({ type, index, value, steps }) => {
          const target = graph[BASES + (index % nodes.length)]
          if (type === 'write') bases[index % BASES].setState({ n: value })
          if (type === 'read') look(target)
          if (type === 'batch') bases[index].batch(() => steps.forEach(play))
          if (type === 'unsubscribe') [...views][index % 8]?.stop()
          if (type !== 'subscribe') return
          const view = { ...target, shown: look(target), calls: 0 }
          const unsubscribe = target.store.subscribe(() => {
            view.shown = look(target)
            view.calls++
          })
          view.stop = () => [unsubscribe(), views.delete(view)]
          views.add(view)
        }
        for (const each of steps) {
          const before = new Map([...views].map((view) => [view, view.shown]))
          play(each)
          for (const view of views) {
            expect(view.shown).toBe(attempt(view.model))
            if (each.type === 'write' && ![view.shown, before.get(view)].includes(FAILED)) {
              expect(view.calls).toBe(view.shown === before.get(view) ? 0 : 1)
            }
            notifications += view.calls
            view.calls = 0
          }
        }
      },
    ),
    { seed: 7, numRuns: 250 },
  )
  expect(notifications).toBeGreaterThan(500)
})
