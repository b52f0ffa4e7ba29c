import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { isEqual } from 'keelstate/adapter'
import { expect, test } from 'vitest'

// Few distinct leaves and keys, so that two draws are often nearly the same.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, -0, NaN, '0', '', null, undefined, false, 0n),
    fc.constantFrom(0, 1).map((time) => new Date(time)),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.sparseArray(tie('value'), { maxLength: 2 }),
    fc.array(tie('value'), { maxLength: 2 }).map((items) => new Set(items)),
    tie('entries').map((entries) => new Map(entries)),
    tie('entries').map(Object.fromEntries),
    tie('entries').map((entries) => Object.setPrototypeOf(Object.fromEntries(entries), null)),
  ),
  entries: fc.array(fc.tuple(fc.constantFrom('0', 'a', Symbol.for('s')), tie('value')), {
    maxLength: 2,
  }),
}))

test('never calls different values equal, and is symmetric', () => {
  let equalObjects = 0
  fc.assert(
    fc.property(fc.array(value, { minLength: 12, maxLength: 12 }), (values) => {
      for (const left of values) {
        for (const right of values) {
          const verdict = isEqual(left, right)
          if (verdict && !Object.is(left, right)) equalObjects++
          if (verdict !== isEqual(right, left)) return false
          if (verdict && !isDeepStrictEqual(left, right)) return false
        }
      }
    }),
    { seed: 2, numRuns: 1000 },
  )
  expect(equalObjects).toBeGreaterThan(500)
})

test('calls a structured clone equal', () => {
  const cloneable = fc.anything({ withMap: true, withSet: true, withDate: true, withBigInt: true })
  fc.assert(
    fc.property(cloneable, (original) => isEqual(original, structuredClone(original))),
    { seed: 3, numRuns: 500 },
  )
})

class Tagged extends Array {}
const hidden = (value) => Object.defineProperty({}, 'hidden', { value })

test.each([
  [
    'named properties of arrays',
    Object.assign([1], { total: 1 }),
    Object.assign([1], { total: 2 }),
  ],
  ['a named property on one side', [1], Object.assign([1], { total: 2 })],
  ['symbol keys', { [Symbol.for('s')]: 1 }, { [Symbol.for('s')]: 2 }],
  ['hidden keys', hidden(1), hidden(2)],
  ['subclasses', Tagged.of(1), Tagged.of(1)],
  ['regular expressions', /a/, /b/],
  ['errors', new Error('a'), new Error('a')],
  ['typed arrays', Uint8Array.of(1), Uint8Array.of(2)],
  ['functions', () => 1, () => 1],
  ['Map order', new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))],
])('tells apart %s', (_, left, right) => {
  expect([isEqual(left, right), isEqual(right, left)]).toEqual([false, false])
})

test('an identical reference ends the comparison', () => {
  const untouchable = new Proxy({}, { ownKeys: () => expect.unreachable() })
  expect(isEqual({ part: untouchable }, { part: untouchable })).toBe(true)
})

test('data with astronomically many paths, or with cycles, counts as changed', () => {
  const doubled = () => Array.from({ length: 60 }).reduce((inner) => [inner, inner], [])
  const cyclic = () => {
    const node = []
    node.push(node, node)
    return node
  }
  expect(isEqual(doubled(), doubled())).toBe(false)
  expect(isEqual(cyclic(), cyclic())).toBe(false)
})
