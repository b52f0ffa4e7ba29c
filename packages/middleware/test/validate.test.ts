import { runInNewContext } from 'node:vm'
import { type } from 'arktype'
import fc from 'fast-check'
import { focus, hydrate, setPartial, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { history, persist, validate, ValidationError } from 'keelstate/middleware'
import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { KEY, memoryStorage, textOf } from './support/storage.ts'
import { add, newTodos, todosSchema } from './support/todos.ts'

const schemas = {
  zod: z.object({ name: z.string().trim(), rows: z.array(z.object({ n: z.number() })) }),
  valibot: v.object({
    name: v.pipe(v.string(), v.trim()),
    rows: v.array(v.object({ n: v.number() })),
  }),
  arktype: type({ name: 'string.trim', rows: type({ n: 'number' }).array() }),
}

describe.each(Object.entries(schemas))('with %s', (_, schema) => {
  const open = (options?) =>
    new Store({ rows: [{ n: 1 }], name: '' }).with(validate(schema, options))

  test('an invalid write commits nothing, and throws the issues with their paths', () => {
    const store = open()
    const listener = vi.fn()
    store.subscribe(listener)
    const write = () => setPartial(store, { rows: [{ n: 1 }, { n: 'x' }] })
    expect(write).toThrow(ValidationError)
    expect(write).toThrow('rows[1].n: ')
    expect(write).toThrow(
      expect.objectContaining({
        issues: [{ path: ['rows', 1, 'n'], message: expect.any(String) }],
      }),
    )
    expect(store.getState()).toBe(store.getInitialState())
    expect(listener).not.toHaveBeenCalled()
  })

  test("the schema's output is committed, and what it did not change keeps its identity", () => {
    const store = open()
    focus(store, 'name').setState('  padded ')
    expect(store.getState().name).toBe('padded')
    expect(store.getState().rows).toBe(store.getInitialState().rows)
    const next = { rows: [{ n: 2 }], name: 'exact' }
    store.setState(next)
    expect(store.getState()).toBe(next)
  })

  test("a stray event as the second argument does not pass for a plugin's trusted write", () => {
    const event = { origin: 'https://example.com', isTrusted: true }
    expect(() => open().setState(null, event)).toThrow(ValidationError)
  })

  test('`onInvalid` takes the place of the throw, and may write', () => {
    const store = open({ onInvalid: (error) => setPartial(store, { name: error.name }) })
    store.setState({ rows: null, name: '' })
    expect(store.getState()).toEqual({ rows: [{ n: 1 }], name: 'ValidationError' })
  })
})

test('Maps, Sets and Dates that the schema copies keep their identity', () => {
  const schema = z.object({
    n: z.number(),
    map: z.map(z.string(), z.object({ at: z.date() })),
    set: z.set(z.number()),
  })
  const initial = { n: 0, map: new Map([['a', { at: new Date(0) }]]), set: new Set([1]) }
  const store = new Store(initial).with(validate(schema))
  setPartial(store, { n: 1 })
  expect(store.getState().map).toBe(initial.map)
  expect(store.getState().set).toBe(initial.set)
})

test('so do those of another realm', () => {
  const initial = runInNewContext(
    '({ rows: [{ at: new Date(0) }], map: new Map([[1, []]]), set: new Set([1]) })',
  )
  const copying = z.unknown().transform((data) => structuredClone(data))
  const store = new Store(null).with(validate(copying))
  store.setState(initial)
  expect(store.getState()).toBe(initial)
})

test.each([
  [{ a: 1, b: 2 }, { a: 1 }],
  [{ a: undefined }, { b: undefined }],
  [{}, { a: undefined }],
  [[1, 2], [1]],
  [[1], [1, undefined]],
  [
    [{ n: 1 }, { n: 2 }],
    [{ n: 2 }, { n: 1 }],
  ],
  [[], {}],
  [new Map([[1, { n: 1 }]]), new Map([[1, { n: 2 }]])],
  [{}, JSON.parse('{ "__proto__": { "admin": true } }')],
])('a schema that turns %o into %o is obeyed', (input, output) => {
  const store = new Store(null).with(validate(z.unknown().transform(() => output)))
  store.setState(input)
  expect(store.getState()).toStrictEqual(output)
})

describe('rows that a write leaves alone', () => {
  const row = z.object({ id: z.number(), done: z.boolean().default(false) })
  const rowsOf = (...ids) => ids.map((id) => ({ id, done: false }))
  let now = 0
  afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

  test.each([
    ['plain rows', z.object({ rows: z.array(row) })],
    ['an optional list', z.object({ rows: z.array(row.nullable()).max(99).optional() })],
    ['a transform of the time', z.object({ rows: z.array(row.transform(() => ({ id: now }))) })],
    [
      'a field that follows the time',
      z.object({ rows: z.array(row.extend({ id: z.number().overwrite(() => now) })) }),
    ],
    [
      'a list that numbers its rows',
      z.object({ rows: z.array(row).overwrite((rows) => rowsOf(...rows.keys())) }),
    ],
    [
      'a check that sorts in place',
      z.object({ rows: z.array(row) }).refine(({ rows }) => rows.sort((a, b) => a.id - b.id)),
    ],
    [
      'variants that strip other keys',
      z.union([
        z.object({ rows: z.array(row).max(2) }),
        z.object({ rows: z.array(row.pick({ id: true })) }),
      ]),
    ],
  ])("are still the schema's output: %s", (_, schema) => {
    const added = fc.record(
      { id: fc.nat(9), done: fc.boolean(), extra: fc.nat() },
      { requiredKeys: ['id'], noNullPrototype: true },
    )
    const splices = fc.array(fc.tuple(fc.nat(4), fc.nat(1), fc.array(added, { maxLength: 2 })))
    const property = fc.property(splices, (edits) => {
      const store = new Store({ rows: [{ id: 0, extra: 0 }] }).with(validate(schema))
      for (const [start, count, rows] of edits) {
        now++
        const next = { rows: store.getState().rows.toSpliced(start, count, ...rows) }
        store.setState(next)
        expect(store.getState()).toStrictEqual(schema.parse(next))
      }
    })
    fc.assert(property, { seed: 1, numRuns: 30 })
  })

  test('keep their identity, and are read by nothing but the schema', () => {
    const schema = z.object({ lists: z.array(z.object({ rows: z.array(row) })) })
    // The check for changes in place reads rows too.
    vi.stubEnv('NODE_ENV', 'production')
    let reads = 0
    const watched = new Proxy(rowsOf(1)[0], { get: (to, key) => (reads++, to[key]) })
    const store = new Store({ lists: [] }).with(validate(schema))
    store.setState({ lists: [{ rows: [watched] }] })
    const next = { lists: [{ rows: [{ id: 0 }, watched] }] }
    reads = 0
    schema.parse(next)
    const readsOfSchema = reads
    store.setState(next)
    expect(reads).toBe(2 * readsOfSchema)
    expect(store.getState().lists[0].rows[1]).toBe(watched)
  })

  test('are still checked, and so is a row that was pushed in place', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = new Store({ rows: [] }).with(validate(z.object({ rows: z.array(row) })))
    store.setState({ rows: rowsOf(1) })
    store.setState((state) => (state.rows.push({ id: 2, extra: 0 }), { ...state }))
    expect(store.getState().rows).toStrictEqual(rowsOf(1, 2))
    store.getState().rows[0].id = 'x'
    expect(() => store.setState((state) => ({ ...state }))).toThrow('rows[0].id')
  })

  test('may have a recursive schema', () => {
    const tree = z.object({
      get children() {
        return z.array(tree)
      },
    })
    const store = new Store({ children: [] }).with(validate(tree))
    store.setState({ children: [{ children: [], extra: 0 }] })
    expect(store.getState()).toStrictEqual({ children: [{ children: [] }] })
  })
})

test('cyclic output is committed as it is', () => {
  const ring = { n: 0, self: {} }
  ring.self = ring
  const store = new Store(null).with(
    validate(z.unknown().transform((data) => structuredClone(data))),
  )
  store.setState(ring)
  expect(store.getState().self).toBe(store.getState())
})

test.each([
  ['zod', z.string().refine((text) => new URL(text))],
  [
    'valibot',
    v.pipe(
      v.string(),
      v.check((text) => Boolean(new URL(text))),
    ),
  ],
])(
  'a %s check that throws refuses that write with its own error, and nothing else',
  (_, schema) => {
    const store = new Store('').with(validate(schema))
    expect(() => store.setState('no address')).toThrow('Invalid URL')
    store.setState('https://example.com')
    expect(store.getState()).toBe('https://example.com')
  },
)

describe.each([true, false])('a field that starts invalid (validate first: %s)', (isFirst) => {
  function open(stored) {
    const onError = vi.fn()
    const storage = memoryStorage()
    storage.items.set(KEY, textOf(stored))
    const plugins = [
      validate(z.object({ theme: z.string(), email: z.email() })),
      persist({ key: KEY, storage, onError, pick: ({ theme }) => ({ theme }) }),
    ]
    const store = new Store({ theme: 'light', email: '' })
    for (const plugin of isFirst ? plugins : plugins.reverse()) store.with(plugin)
    return { store, onError }
  }

  test('stops no load, and still stops an edit', () => {
    const { store, onError } = open({ theme: 'dark' })
    expect(store.getState()).toEqual({ theme: 'dark', email: '' })
    expect(onError).not.toHaveBeenCalled()
    expect(() => setPartial(store, { theme: 'blue' })).toThrow(ValidationError)
  })

  test('excuses no other value', () => {
    const { store, onError } = open({ theme: 7 })
    expect(store.getState()).toEqual({ theme: 'light', email: '' })
    expect(onError).toHaveBeenCalledOnce()
    expect(() => hydrate(store, { theme: 'dark', email: 'wrong' })).toThrow(ValidationError)
  })
})

test('a strict schema sees no getters, and the committed state has them', () => {
  const store = newTodos().with(validate(todosSchema.strict()))
  store.dispatch(add('a'))
  expect(store.getState().getCount()).toBe(1)
  expect(() => store.dispatch(add(''))).toThrow(ValidationError)
})

test('middleware added later cannot slip an invalid state past it', () => {
  const store = new Store(0).with(validate(z.number()))
  store.pushMiddleware((_, next) => next('text'))
  expect(() => store.setState(1)).toThrow('(root): ')
})

test('the initial state may be invalid, and undo restores states as they were', () => {
  const schema = z
    .number()
    .min(1)
    .transform((n) => n * 2)
  const store = new Store(0).with(validate(schema)).with(history())
  store.setState((state) => state)
  store.setState(1)
  store.history.undo()
  expect(store.getState()).toBe(0)
  store.history.redo()
  expect(store.getState()).toBe(2)
})

test('a long list of issues is cut short in the message only', () => {
  const store = new Store([]).with(validate(z.array(z.number())))
  expect(() => store.setState(Array(8).fill('x'))).toThrow(/\[4\]: [^;]+; and 3 more$/)
})

describe('an async schema', () => {
  test('is refused when it is added', () => {
    const schema = yup.object({ n: yup.number() })
    const refusal = /yup schema answered asynchronously.*Use a synchronous schema/
    expect(() => new Store({ n: 0 }).with(validate(schema))).toThrow(refusal)
    const plugin = persist({ key: KEY, storage: memoryStorage(), schema })
    expect(() => new Store({ n: 0 }).with(plugin)).toThrow(refusal)
  })

  test('that is async only for some data is refused at that write', () => {
    const store = new Store(null).with(
      validate(
        z
          .string()
          .refine(async () => true)
          .nullable(),
      ),
    )
    expect(() => store.setState('text')).toThrow(/asynchronously/)
    expect(store.getState()).toBe(null)
  })
})

test('what is no schema is refused', () => {
  expect(() => new Store(0).with(validate((n) => n > 0))).toThrow(/must be a Standard Schema/)
})

describe('the data given to hydrate', () => {
  const schema = z.object({ name: z.string().trim() })

  test("is rendered as the schema's output, which is also the state", () => {
    const store = new Store({ name: '' }).with(validate(schema))
    hydrate(store, { name: ' Ada ', secret: 'stripped' })
    expect([getServerState(store), store.getState()]).toEqual([{ name: 'Ada' }, { name: 'Ada' }])
  })

  test('is checked once', () => {
    const check = vi.fn(() => true)
    const store = newTodos().with(validate(todosSchema.refine(check)))
    check.mockClear()
    hydrate(store, { todos: ['a'], filter: 'all' })
    expect(check).toHaveBeenCalledOnce()
  })

  test('is not rendered if it is invalid, with or without onInvalid', () => {
    const onInvalid = vi.fn()
    const quiet = new Store({ name: '' }).with(validate(schema, { onInvalid }))
    const strict = new Store({ name: '' }).with(validate(schema))
    hydrate(quiet, { name: 1 })
    expect(() => hydrate(strict, { name: 1 })).toThrow(ValidationError)
    expect(onInvalid).toHaveBeenCalledOnce()
    expect([quiet, strict].map(getServerState)).toEqual([{ name: '' }, { name: '' }])
  })
})
