import { runInNewContext } from 'node:vm'
import {
  derive,
  deserialize,
  focus,
  hydrate,
  newStoreDef,
  readonlyView,
  serialize,
  Store,
} from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createStore as createZustandStore } from 'zustand/vanilla'

const newUser = newStoreDef({
  derivations: { getLength: derive([(s) => s.name], (name) => name.length) },
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('hydrate', () => {
  test('sets the state and the server state, but not the initial state', () => {
    const store = newUser({ name: '' })
    const origins = []
    store.pushMiddleware((update, next, meta) => {
      origins.push(meta.origin)
      next(update)
    })
    hydrate(store, { name: 'Ada' })
    expect(getServerState(store)).toBe(store.getState())
    store.setState({ name: 'Grace' })
    expect(getServerState(store).getLength()).toBe(3)
    expect(getServerState(readonlyView(focus(store, 'name')))).toBe('Ada')
    expect(store.getInitialState().name).toBe('')
    expect(origins).toEqual(['hydrate', 'set'])
  })

  test('data that middleware refuses does not become the server state', () => {
    const store = new Store('initial')
    store.pushMiddleware(() => {
      throw new Error('invalid')
    })
    expect(() => hydrate(store, 'bad')).toThrow('invalid')
    expect(getServerState(store)).toBe('initial')
  })

  test('a focus is refused with the fix', () => {
    const name = focus(new Store({ name: '' }), 'name')
    expect(() => hydrate(name, 'Ada')).toThrow(/root store/)
    expect(name.getState()).toBe('')
  })

  test('a zustand store keeps its actions', () => {
    const store = createZustandStore(() => ({ name: '', rename() {} }))
    hydrate(store, { name: 'Ada' })
    expect(store.getState()).toEqual({ name: 'Ada', rename: expect.any(Function) })
  })
})

describe('the warning about writes that a server render hides', () => {
  function warningsFor(prepare) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = new Store({ n: 0 })
    prepare(store)
    getServerState(focus(store, 'n'))
    getServerState(store)
    return warn.mock.calls.flat()
  }

  test('comes once per store', () => {
    expect(warningsFor((store) => store.setState({ n: 1 }))).toEqual([
      expect.stringContaining('hydrate(store, data)'),
    ])
  })

  test('does not come for an untouched or hydrated store, nor in production', () => {
    expect(warningsFor(() => {})).toEqual([])
    expect(warningsFor((store) => hydrate(store, { n: 1 }))).toEqual([])
    vi.stubEnv('NODE_ENV', 'production')
    expect(warningsFor((store) => store.setState({ n: 1 }))).toEqual([])
  })
})

describe('serialize', () => {
  test('keeps what JSON loses, and leaves getters out', () => {
    const data = {
      name: 'Ada',
      tags: new Set([1n]),
      at: new Map([[NaN, new Date(1)]]),
      no: undefined,
    }
    expect(deserialize(serialize(newUser(data)))).toStrictEqual(data)
  })

  test('markup in values and keys cannot end the script, whichever type it has', () => {
    const text = '</ScRiPt><!--<script>\u2028\u2029\\<'
    const data = { [text]: [text, new Map([[text, /<\/script>/]])] }
    const serialized = serialize(new Store(data))
    expect(serialized).not.toMatch(/[<\u2028\u2029]/)
    expect(deserialize(serialized)).toEqual(data)
    expect(() => runInNewContext(serialized)).not.toThrow()
  })

  test('what cannot cross is reported with its path', () => {
    const store = new Store({ rows: [{ onClick() {} }] })
    expect(() => serialize(store)).toThrow('cannot serialize state.rows[0].onClick')
    expect(() => serialize(store.getState())).toThrow(/not a store/)
  })

  test.each(['', '[{"a":1},', '{"a":1}', '[{"__proto__":1},{}]', null, undefined])(
    'deserialize refuses %j with the fix',
    (text) => {
      expect(() => deserialize(text)).toThrow(/result of serialize\(store\)/)
    },
  )
})
