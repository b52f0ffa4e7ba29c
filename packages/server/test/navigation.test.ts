import { setImmediate as nextTurn } from 'node:timers/promises'
import { JSDOM } from 'jsdom'
import { combine, derive, hydrate, newStoreDef, perRequest, setPartial, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { debounce, history, persist, persistJson, validate } from 'keelstate/middleware'
import { stateScript, withRequest } from 'keelstate/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createStore as createZustandStore } from 'zustand/vanilla'

const GUEST = { user: 'guest', items: [] }
const ADA = { user: 'Ada', items: [] }
let error

/** Shows the page of a server that has given each key its state. */
function navigate(states = {}) {
  document.head.innerHTML = withRequest(() => {
    for (const [key, state] of Object.entries(states)) perRequest(key, () => new Store(state))()
    return stateScript()
  })
}

function memoryStorage(entries = new Map()) {
  return {
    getItem: (key) => entries.get(key) ?? null,
    setItem: (key, text) => void entries.set(key, text),
    removeItem: (key) => void entries.delete(key),
  }
}

beforeEach(() => {
  error = vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.stubGlobal('document', new JSDOM().window.document)
})
afterEach(() => {
  const { calls } = error.mock
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(calls).toEqual([])
})

describe("a navigation's state is compared with what hydrate brought", () => {
  const getCart = perRequest('cart', () => new Store(GUEST))

  test.each([
    ['the same state as the last page', { cart: GUEST }],
    ['nothing for the store', {}],
  ])('so a page with %s signs the user out', (_, page) => {
    navigate(page)
    hydrate(getCart(), ADA, { inHtml: false })
    navigate(page)
    expect([getCart().getState(), getServerState(getCart())]).toEqual([GUEST, GUEST])
  })

  test("so a page that agrees with it keeps the user's edits, and hydrates its own HTML", () => {
    navigate({ cart: GUEST })
    hydrate(getCart(), ADA, { inHtml: false })
    setPartial(getCart(), { items: ['rope'] })
    navigate({ cart: ADA })
    expect(getCart().getState()).toEqual({ user: 'Ada', items: ['rope'] })
    expect(getServerState(getCart())).toEqual(ADA)
  })

  test('but not with data that the store refused', () => {
    navigate({ cart: ADA })
    setPartial(getCart(), { items: ['rope'] })
    const remove = getCart().pushMiddleware(() => {
      throw new Error('refused')
    })
    expect(() => hydrate(getCart(), GUEST)).toThrow('refused')
    remove()
    navigate({ cart: ADA })
    expect(getCart().getState().items).toEqual(['rope'])
  })
})

test('a repeated state keeps edits, also if it holds values that cannot be compared', () => {
  const getSearch = perRequest('search', () => new Store({ pattern: /a/, page: 1 }))
  const page = { search: { pattern: /b/, page: 1 } }
  navigate(page)
  setPartial(getSearch(), { page: 2 })
  navigate(page)
  expect(getSearch().getState()).toEqual({ pattern: /b/, page: 2 })
})

test("an earlier page's own script is a navigation when a router puts it back", () => {
  const getCart = perRequest('cart', () => new Store(GUEST))
  navigate({ cart: ADA })
  const [script] = document.scripts
  getCart()
  navigate()
  expect(getCart().getState()).toEqual(GUEST)
  document.head.replaceChildren(script)
  expect(getCart().getState()).toEqual(ADA)
})

test('no listener hears of one new state before the others are in', () => {
  const stores = ['a', 'b'].map((key) => perRequest(key, () => new Store(0)))
  navigate()
  const both = perRequest('both', () => combine([stores[0](), stores[1]()], (a, b) => [a, b]))()
  const seen = []
  both.subscribe(() => seen.push(both.getState()))
  navigate({ a: 1, b: 1 })
  stores[0]()
  expect(seen).toEqual([[1, 1]])
})

test('a listener that throws is logged, and keeps no store from its state', () => {
  const [getFirst, getSecond] = ['a', 'b'].map((key) => perRequest(key, () => new Store(0)))
  navigate()
  getFirst().subscribe(() => {
    throw new Error('failed')
  })
  getSecond()
  navigate({ a: 1, b: 1 })
  expect([getFirst().getState(), getSecond().getState()]).toEqual([1, 1])
  expect(error.mock.calls.splice(0).join()).toBe('Error: failed')
})

test('a state that the server could not serialize gives the defaults and an error', () => {
  const getCart = perRequest('cart', () => new Store(GUEST))
  navigate({ cart: ADA })
  getCart()
  document.head.innerHTML = '<script id="keelstate:state:0">[["cart",null]]</script>'
  expect(getCart().getState()).toEqual(GUEST)
  expect(error.mock.calls.splice(0).join()).toMatch(/could not serialize the store 'cart'/)
})

describe('serverOwns', () => {
  const owning = (serverOwns, factory = () => new Store(GUEST)) =>
    perRequest('cart', factory, { serverOwns })

  test.each([
    [['user'], { cart: ADA }, { user: 'Ada', items: ['rope'] }],
    [['user'], {}, { user: 'guest', items: ['rope'] }],
    [true, { cart: ADA }, ADA],
    [true, {}, GUEST],
    [false, { cart: ADA }, { user: 'edited', items: ['rope'] }],
  ])('%j, with %j sent twice, gives %j', async (serverOwns, page, expected) => {
    navigate(page)
    const cart = owning(serverOwns)()
    cart.setState({ user: 'edited', items: ['rope'] })
    navigate(page)
    await nextTurn()
    expect(cart.getState()).toEqual(expected)
  })

  test('removes a field that the server lacks, and replaces a state that is null', () => {
    const getCart = owning(['user'], () => new Store(null))
    navigate({ cart: { items: [] } })
    getCart().setState({ user: 'Ada', items: ['rope'] })
    navigate({ cart: { items: [] } })
    expect(getCart().getState()).toStrictEqual({ items: ['rope'] })
    navigate()
    getCart().setState(ADA)
    navigate()
    expect(getCart().getState()).toBe(null)
  })

  test('changes nothing if the fields are as the server has them', () => {
    const getCart = owning(['items'], () => new Store(GUEST).with(history()))
    navigate({ cart: ADA })
    setPartial(getCart(), { user: 'edited', items: [] })
    const before = getCart().getState()
    navigate({ cart: ADA })
    expect(getCart().getState()).toBe(before)
    expect(getCart().history.status.getState().canUndo).toBe(true)
  })

  test('lets neither undo nor a held write bring the old value back', () => {
    const getCart = owning(['user'], () => new Store(GUEST).with(history()).with(debounce(1000)))
    navigate()
    setPartial(getCart(), { user: 'Ada' })
    setPartial(getCart(), { items: ['rope'] })
    navigate()
    getCart().history.undo()
    getCart().dispose()
    expect(getCart().getState()).toEqual({ user: 'guest', items: ['rope'] })
  })

  test("is not undone by a streamed page's later script", () => {
    const getCart = owning(true)
    navigate({ cart: ADA })
    setPartial(getCart(), { items: ['rope'] })
    document.body.innerHTML = '<script id="keelstate:state:1">[["news",["late"]]]</script>'
    expect(getCart().getState().items).toEqual(['rope'])
  })

  test.each([persist, persistJson])('wins over what %o has saved', async (plugin) => {
    const storage = memoryStorage()
    const newCart = () => new Store(GUEST).with(plugin({ key: 'cart', storage }))
    const getCart = owning(['items'], newCart)
    const fill = async () => {
      setPartial(getCart(), { items: ['rope'] })
      await getCart().persist.flush()
      expect(newCart().getState().items).toEqual(['rope'])
    }
    const expectEmpty = async () => {
      expect(getCart().getState().items).toEqual([])
      await getCart().persist.flush()
      expect(newCart().getState().items).toEqual([])
    }
    navigate({ cart: ADA })
    for (const page of [{ cart: ADA }, { cart: GUEST }]) {
      await fill()
      navigate(page)
      await expectEmpty()
    }
    await fill()
    vi.stubGlobal('document', new JSDOM().window.document)
    navigate({ cart: ADA })
    await expectEmpty()
  })

  test('keeps getters, and is not refused for the sake of a field that started invalid', () => {
    const newCart = newStoreDef({
      derivations: { getGreeting: derive([(cart) => cart.user], (user) => `Hello ${user}`) },
    })
    const check = (value) =>
      value.email ? { value } : { issues: [{ path: ['email'], message: 'Empty' }] }
    const schema = { '~standard': { version: 1, vendor: 'test', validate: check } }
    const getCart = owning(true, () => newCart({ user: 'guest', email: '' }).with(validate(schema)))
    navigate()
    getCart().setState({ user: 'Ada', email: 'ada@example.com' })
    navigate()
    expect(getCart().getState().getGreeting()).toBe('Hello guest')
  })

  test("works on another library's store", () => {
    const getCart = owning(['user'], () => createZustandStore(() => GUEST))
    navigate({ cart: ADA })
    getCart().setState({ user: 'edited', items: ['rope'] })
    navigate({ cart: ADA })
    expect(getCart().getState()).toEqual({ user: 'Ada', items: ['rope'] })
  })

  test('is refused if it is no list, or on a store that is only derived', () => {
    expect(() => owning('user')).toThrow("list of fields: ['user']")
    const getTotal = owning(true, () => combine([new Store(1)], (count) => count))
    expect(() => withRequest(getTotal)).toThrow('the stores that it is made from')
  })
})
