// Apps on one page upgrade at different times, so one copy's functions meet another's stores.
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import * as v from 'valibot'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { effectScope, nextTick, watch } from 'vue'
import { pairs, releases, today } from './copies.ts'

let logged

function memoryStorage(entries = new Map()) {
  return {
    getItem: (key) => entries.get(key) ?? null,
    setItem: (key, text) => void entries.set(key, text),
    removeItem: (key) => void entries.delete(key),
  }
}

function thrownBy(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

const open = (html = '') => vi.stubGlobal('document', new JSDOM(html).window.document)

beforeEach(() => {
  logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.spyOn(console, 'warn').mockImplementation(logged)
})
afterEach(() => {
  const { calls } = logged.mock
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(calls).toEqual([])
})

describe.each(pairs)("$user.name's functions on $maker.name's stores", ({ maker, user }) => {
  test('a focus of a focus reads, writes and hears its own place, whoever takes each step', () => {
    const copy = fc.constantFrom(maker, user)
    const id = fc.integer({ min: 1, max: 3 })
    const chain = fc.record({ id, copies: fc.array(copy, { minLength: 5, maxLength: 5 }) })
    const write = fc.record({ through: fc.nat(), count: fc.nat(3), reverses: fc.boolean() })
    const property = fc.property(
      fc.array(chain, { minLength: 1 }),
      fc.array(write),
      (chains, writes) => {
        const counts = new Map([1, 2, 3].map((id) => [id, 0]))
        const store = new maker.Store({
          shop: { rows: [...counts].map(([id, count]) => ({ id, count })) },
        })
        const views = chains.map(({ id, copies: [a, b, c, d, e] }) => {
          const row = b.focus(a.focus(store, 'shop'), 'rows', c.byId(id))
          const view = { id, row, count: d.focus(row, 'count'), copy: e, heard: [0, 0] }
          const doubled = e.combine([view.count, a.readonlyView(view.count)], (x, y) => x + y)
          view.count.subscribe(() => (view.heard[0] = view.count.getState()))
          doubled.subscribe(() => (view.heard[1] = doubled.getState()))
          return view
        })
        for (const { through, count, reverses } of writes) {
          const view = views[through % views.length]
          if (reverses) {
            view.copy.focus(store, 'shop', 'rows').setState((rows) => rows.toReversed())
            view.copy.setPartial(view.row, { count })
          } else view.count.setState(count)
          counts.set(view.id, count)
          const { shop, ...rest } = store.getState()
          expect([rest, Object.keys(shop)]).toEqual([{}, ['rows']])
          expect(shop.rows.toSorted((x, y) => x.id - y.id)).toEqual(
            [...counts].map(([id, count]) => ({ id, count })),
          )
          for (const { id, heard } of views)
            expect(heard).toEqual([counts.get(id), 2 * counts.get(id)])
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 50 })
  })

  test('combined stores and their focuses chain, with no state in between', () => {
    const store = new maker.Store(1)
    const both = maker.combine([store], (count) => ({ count, twice: 2 * count }))
    const sum = user.combine(
      [user.focus(both, 'twice'), maker.focus(both, 'count'), store],
      (...all) => all.join(),
    )
    const heard = []
    sum.subscribe(() => heard.push(sum.getState()))
    user.connectStore(store).setState(2)
    expect([heard, sum.getInitialState()]).toEqual([['4,2,2'], '2,1,1'])
    expect(() => user.setPartial(both, {})).toThrow('read-only store')
  })

  test('getters survive writes, and stay out of the data', () => {
    const store = maker.newStoreDef({
      derivations: {
        getSize: user.derive([(state) => state.items], (items) => items.length),
        getItem: user.deriveEach([(state, index) => state.items[index]], (item) => `a ${item}`),
      },
    })({ items: [] })
    user.hydrate(store, maker.deserialize(user.serialize(new maker.Store({ items: ['rope'] }))))
    user.focus(store, 'items', 1).setState('sail')
    expect([store.getState().getSize(), store.getState().getItem(1)]).toEqual([2, 'a sail'])
    expect(user.toData(store.getState())).toStrictEqual({ items: ['rope', 'sail'] })
    open()
    for (const { adapter } of [maker, user]) {
      expect(adapter.getServerState(user.focus(store, 'items'))).toEqual(['rope'])
    }
  })

  test('views follow a store, a focus and a combined store, and an exact selector stays exact', async () => {
    const store = new maker.Store({ rows: [1] })
    const rows = maker.focus(store, 'rows')
    const bound = [
      [store, maker.exact((state) => state.rows)],
      [rows, undefined],
      [maker.combine([rows], (list) => list), maker.exact((list) => list)],
    ]
    const scope = effectScope()
    const refs = scope.run(() => bound.map((pair) => user.vue.useStore(...pair).state))
    const onChange = vi.fn()
    scope.run(() => watch(refs, onChange))
    const renders = bound.map(([source, selector]) => {
      const view = user.adapter.createView(source, !selector)
      const render = view.render(selector)
      render.getSnapshot()
      render.commit()
      return { ...render, stop: view.subscribe(() => {}) }
    })
    for (const next of [[2], [2]]) {
      rows.setState(next)
      await nextTick()
      for (const shown of [refs[0].value, renders[0].getSnapshot()]) expect(shown).toBe(next)
      for (const { value } of refs) expect(value).toEqual(next)
      for (const { getSnapshot } of renders) expect(getSnapshot()).toEqual(next)
    }
    expect(onChange).toHaveBeenCalledTimes(2)
    scope.stop()
  })

  test.each(['persist', 'persistJson'])(
    '%s, history, validate and debounce work in any mix',
    async (name) => {
      for (let mix = 0; mix < 16; mix++) {
        const [a, b, c, d] = [1, 2, 4, 8].map((bit) => (mix & bit ? maker : user).middleware)
        const storage = memoryStorage()
        const store = new maker.Store({ count: 0 })
          .with(a.validate(v.object({ count: v.number() })))
          .with(b.history())
          .with(c[name]({ key: 'count', storage }))
        expect(() => user.focus(store, 'count').setState('one')).toThrow('invalid state')
        expect(() => user.hydrate(store, { count: 'one' })).toThrow('invalid state')
        store.with(d.debounce(60_000))
        for (const count of [1, 2]) {
          user.setPartial(store, { count })
          user.plugin.flushWrites(store)
        }
        store.history.undo()
        await store.persist.flush()
        const reopened = new user.Store({ count: 0 }).with(a[name]({ key: 'count', storage }))
        expect(reopened.getState()).toEqual({ count: 1 })
        user.setPartial(store, { count: 3 })
        await store.persist.reset()
        store.dispose()
        reopened.dispose()
        expect([store.getState(), store.history.status.getState().canUndo]).toEqual([
          { count: 0 },
          false,
        ])
      }
    },
  )

  test("a request's stores reach the page, and follow its navigations", () => {
    const factory = () => new maker.Store('guest')
    const [getMakers, getUsers] = [maker, user].map((copy) => copy.perRequest('user', factory))
    const scriptFor = (name) =>
      maker.server.withRequest(() => {
        if (name) getUsers().setState(name)
        return user.server.stateScript()
      })
    open(scriptFor('Ada'))
    expect(getMakers()).toBe(getUsers())
    expect(user.adapter.getServerState(getUsers())).toBe('Ada')
    document.head.innerHTML = scriptFor(undefined)
    expect(getUsers().getState()).toBe('guest')
  })
})

describe.each(releases)("today's additions, beside $name", (release) => {
  test('shared, resource and optimistic take its stores, and its functions take theirs', async () => {
    const query = today.shared(release.name, () => new release.Store({ text: 'a' }))
    const results = today.resource(release.focus(query, 'text'), async (text) => `${text}!`)
    const value = release.combine([release.focus(results, 'value')], (answer) => answer)
    const stop = value.subscribe(() => {})
    await vi.waitFor(() => expect(value.getState()).toBe('a!'))

    const shown = today.optimistic(release.focus(query, 'text'))
    const saved = shown.run(
      () => 'b',
      async () => {},
    )
    expect([release.readonlyView(shown).getState(), query.getState().text]).toEqual(['b', 'a'])
    await saved
    await vi.waitFor(() => expect(value.getState()).toBe('b!'))
    stop()
  })

  test.each(['persist', 'persistJson'])(
    'a sign-out by its %s drops pending updates',
    async (name) => {
      const plugin = release.middleware[name]({ key: 'cart', storage: memoryStorage() })
      const cart = new release.Store({ count: 0 }).with(plugin)
      const shown = today.optimistic(cart)
      const saved = shown.run(
        () => ({ count: 1 }),
        () => new Promise(() => {}),
      )
      await cart.persist.reset()
      await expect(saved).rejects.toThrow('update dropped')
      expect(shown.getState()).toEqual({ count: 0 })
    },
  )

  test("its errors are instances of today's classes", () => {
    const { PersistError, ValidationError } = today.middleware
    const { persist, validate } = release.middleware
    const invalid = thrownBy(() => new release.Store(0).with(validate(v.number())).setState('a'))
    const onError = vi.fn()
    const storage = memoryStorage(new Map([['count', '{']]))
    new release.Store(0).with(persist({ key: 'count', storage, onError })).dispose()
    const [[unreadable]] = onError.mock.calls
    const foreign = Object.assign(new Error('Too short'), { name: 'ValidationError' })
    const errors = [invalid, unreadable, foreign, null]
    expect(errors.map((error) => error instanceof ValidationError)).toEqual([
      true,
      false,
      false,
      false,
    ])
    expect(errors.map((error) => error instanceof PersistError)).toEqual([
      false,
      true,
      false,
      false,
    ])
  })

  test("its receiveStates is another app's, where today's copy was first", () => {
    open('<script id="keelstate:state:0">[["user",["Ada"]]]</script>')
    const getUser = today.perRequest('user', () => new today.Store('guest'))
    getUser()
    release.receiveStates([['news', '["late"]']])
    const getNews = release.perRequest('news', () => new release.Store(''))
    expect([getUser().getState(), getNews().getState()]).toEqual(['Ada', 'late'])
  })
})

test('where 0.2.0 keeps the page, what it would get wrong is an error', () => {
  const oldest = releases.at(-1)
  const script = '<script id="keelstate:state:0">[]</script>'
  const factory = () => new today.Store(0)
  open(script)
  oldest.perRequest('count', factory)()
  expect(today.perRequest('count', factory, { serverOwns: true })).toThrow('0.2.0')
  expect(() => today.receiveStates([])).toThrow('0.2.0')
  expect(today.perRequest('me', () => today.resource(async () => 1))).toThrow('writable store')
  document.body.innerHTML = script
  expect(today.perRequest('count', factory)).toThrow('0.2.0')
})
