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

  test('with inHtml false, views that hydrate later still start from their HTML', () => {
    const store = newUser({ name: '' })
    hydrate(store, { name: 'Grace' }, { inHtml: false })
    expect(getServerState(store).name).toBe('')
    hydrate(store, { name: 'Ada' })
    hydrate(store, { name: 'Grace' }, { inHtml: false })
    expect(store.getState().getLength()).toBe(5)
    expect(getServerState(store).name).toBe('Ada')
  })

  test('with inHtml false, a store that keeps no initial state keeps its server state too', () => {
    const { getState, setState, subscribe } = new Store('in the HTML')
    const store = { getState, setState, subscribe }
    hydrate(store, 'later', { inHtml: false })
    expect([store.getState(), getServerState(store)]).toEqual(['later', 'in the HTML'])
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

  test('names the fix that cannot leak', () => {
    expect(warningsFor((store) => store.setState({ n: 1 }))[0]).toMatch(/perRequest.*module level/)
  })

  test('comes for a write after hydrate', () => {
    const warnings = warningsFor((store) => {
      hydrate(store, { n: 1 })
      store.setState({ n: 2 })
    })
    expect(warnings).toEqual([expect.stringContaining('will not show those writes')])
  })

  test('does not come when middleware has changed what hydrate wrote', () => {
    const warnings = warningsFor((store) => {
      store.pushMiddleware((_, next) => next({ n: 2 }))
      hydrate(store, { n: 1 })
    })
    expect(warnings).toEqual([])
  })

  test('does not come for an untouched or hydrated store, nor in production', () => {
    expect(warningsFor(() => {})).toEqual([])
    expect(warningsFor((store) => hydrate(store, { n: 1 }))).toEqual([])
    vi.stubEnv('NODE_ENV', 'production')
    expect(warningsFor((store) => store.setState({ n: 1 }))).toEqual([])
  })
})

describe('the warning about a store that requests share', () => {
  async function warningsFor(between) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = new Store('')
    for (const user of ['Ada', 'Grace', 'Edsger']) {
      hydrate(store, user)
      const pause = between(store)
      if (pause instanceof Promise) await pause
    }
    return warn.mock.calls.flat()
  }

  test.each([
    ['a render', getServerState],
    ['an await', async () => {}],
  ])('comes once when it is hydrated again after %s', async (_, between) => {
    expect(await warningsFor(between)).toEqual([
      expect.stringMatching(/hydrated again.*perRequest/),
    ])
  })

  test('comes for data that no HTML holds too, which server code can still read', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = new Store('')
    hydrate(store, 'Ada', { inHtml: false })
    await Promise.resolve()
    hydrate(store, 'Grace', { inHtml: false })
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('hydrated again'))
  })

  test('does not come for calls in a row, in a browser, on React Native or in production', async () => {
    expect(await warningsFor(() => {})).toEqual([])
    for (const [name, value] of [
      ['document', {}],
      ['navigator', { product: 'ReactNative' }],
    ]) {
      vi.stubGlobal(name, value)
      expect(await warningsFor(getServerState)).toEqual([])
      vi.unstubAllGlobals()
    }
    vi.stubEnv('NODE_ENV', 'production')
    expect(await warningsFor(getServerState)).toEqual([])
  })
})

describe('serialize', () => {
  test('leaves out symbol keys at any depth, and does not touch the state', () => {
    const mark = Symbol('mark')
    const row = { id: 1, [mark]: () => {} }
    const bare = Object.assign(Object.create(null), { [mark]: 1 })
    const data = deserialize(serialize(new Store({ rows: [row], byId: new Map([[1, row]]), bare })))
    expect(Reflect.ownKeys(data.rows[0])).toEqual(['id'])
    expect(data.byId.get(1)).toBe(data.rows[0])
    expect(Object.getPrototypeOf(data.bare)).toBe(null)
    expect(mark in row).toBe(true)
  })

  test('takes the data of another realm, and no class instance', () => {
    const source = '({ map: new Map([[1, new Set([new Date(1)])]]), list: [{}] })'
    expect(deserialize(serialize(new Store(runInNewContext(source))))).toStrictEqual({
      map: new Map([[1, new Set([new Date(1)])]]),
      list: [{}],
    })
    const instance = runInNewContext('({ user: new (class User {})() })')
    expect(() => serialize(new Store(instance))).toThrow('cannot serialize state.user')
  })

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
